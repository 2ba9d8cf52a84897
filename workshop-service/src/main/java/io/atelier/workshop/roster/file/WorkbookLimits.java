package io.atelier.workshop.roster.file;

import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Refusal;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Looks through a workbook before the reader does. A few kilobytes can unpack to gigabytes, and the
 * reader holds the shared strings, and each row as wide as its last cell claims to be.
 */
final class WorkbookLimits {
  private static final long MAX_UNPACKED_BYTES = 128 * 1024 * 1024;
  private static final long MAX_HELD_BYTES = 24 * 1024 * 1024;
  private static final int MAX_PARTS = 2_000;

  private WorkbookLimits() {}

  /** Counts what comes out, by the same index that the reader goes by: declared sizes can lie. */
  static void check(byte[] bytes) throws IOException {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      if (zip.getEntry("[Content_Types].xml") == null || parts.size() > MAX_PARTS) {
        throw Table.unreadable(new RosterFileReasons.NotAWorkbook());
      }
      long left = MAX_UNPACKED_BYTES;
      for (ZipArchiveEntry part : parts) {
        try (InputStream in = zip.getInputStream(part)) {
          Metered unpacked = new Metered(in, left);
          checkRows(unpacked);
          left -= unpacked.total;
        }
      }
    }
  }

  private static void checkRows(Metered part) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(part);
      while (xml.hasNext()) {
        xml.next();
        if (xml.hasName() && xml.getLocalName().equals("row")) {
          part.inRow = xml.isStartElement() ? 0 : -1;
        } else if (xml.isStartElement()
            && xml.getLocalName().equals("c")
            && !requireNonNullElse(xml.getAttributeValue(null, "r"), "A1")
                .matches("[A-Z]{1,3}[0-9]+")) {
          throw Table.unreadable(new RosterFileReasons.CellBeyondLastColumn());
        }
      }
    } catch (XMLStreamException pictureOrDamage) {
      // The reader passes over the one, and stops at the other.
      part.transferTo(OutputStream.nullOutputStream());
    }
  }

  private static final class Metered extends FilterInputStream {
    private final long most;
    private long total;
    private long outsideRows;

    /** Negative between rows. */
    private long inRow = -1;

    Metered(InputStream in, long most) {
      super(in);
      this.most = most;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      total += Math.max(0, count);
      if (inRow < 0) {
        outsideRows += Math.max(0, count);
      } else {
        inRow += Math.max(0, count);
      }
      if (inRow > Table.MAX_ROW_LENGTH) {
        throw Table.rowTooLong();
      }
      if (total > most || outsideRows > MAX_HELD_BYTES) {
        throw new Refusal(new RosterFileReasons.WorkbookTooLarge());
      }
      return count;
    }

    /** The parser closes its input at the first fault, and the rest is still to be counted. */
    @Override
    public void close() {}
  }
}
