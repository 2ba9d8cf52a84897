package io.atelier.workshop.roster.file;

import static java.util.Objects.requireNonNullElse;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import java.util.function.LongConsumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * One XML file of a workbook, read from front to back. Every event passes through {@link #next},
 * which bounds all that the parser holds: the current token, the open elements and the known names.
 *
 * <p>Names are given without their namespace, which is what sets Strict Open XML apart.
 */
final class XmlPart implements AutoCloseable {
  private static final int MAX_TOKEN_BYTES = 4 * Table.MAX_ROW_LENGTH;
  private static final int MAX_DEPTH = 64;
  private static final int MAX_NAMES = 2_000;

  private final Metered input;
  private final XMLStreamReader xml;
  private final Set<String> names = new HashSet<>();
  private int depth;

  /** {@code spend} is told of all bytes that are read, and may refuse. */
  XmlPart(InputStream in, LongConsumer spend) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    input = new Metered(in, spend);
    xml = factory.createXMLStreamReader(input);
  }

  /** Moves to the next element of this name, however deep it is. False at the end of the file. */
  boolean find(String name) throws XMLStreamException {
    while (xml.hasNext()) {
      if (next() == XMLStreamConstants.START_ELEMENT && name().equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next child of the element at this depth. False at that element's end. */
  boolean nextChildOf(int parentDepth) throws XMLStreamException {
    while (depth >= parentDepth) {
      if (next() == XMLStreamConstants.START_ELEMENT && depth == parentDepth + 1) {
        return true;
      }
    }
    return false;
  }

  int depth() {
    return depth;
  }

  String name() {
    return withoutPrefix(xml.getLocalName());
  }

  @Nullable String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (withoutPrefix(xml.getAttributeLocalName(i)).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return null;
  }

  String attribute(String name, String otherwise) {
    return requireNonNullElse(attribute(name), otherwise);
  }

  /** Reads to the end of the current element. */
  void appendTextTo(StringBuilder text) throws XMLStreamException {
    int own = depth;
    while (depth >= own) {
      int event = next();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        if (text.length() + xml.getTextLength() > Table.MAX_ROW_LENGTH) {
          throw Table.rowTooLong();
        }
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
    }
  }

  @Override
  public void close() throws IOException {
    input.close();
  }

  private int next() throws XMLStreamException {
    input.inToken = 0;
    int event = xml.next();
    switch (event) {
      case XMLStreamConstants.START_ELEMENT -> {
        depth++;
        names.add(xml.getLocalName());
        for (int i = 0; i < xml.getAttributeCount(); i++) {
          String prefix = requireNonNullElse(xml.getAttributePrefix(i), "");
          String name = xml.getAttributeLocalName(i);
          names.add(prefix.isEmpty() ? name : prefix + ":" + name);
        }
      }
      case XMLStreamConstants.END_ELEMENT -> depth--;
      case XMLStreamConstants.PROCESSING_INSTRUCTION -> names.add(xml.getPITarget());
      case XMLStreamConstants.DTD, XMLStreamConstants.ENTITY_REFERENCE ->
          throw new XMLStreamException("A workbook declares no entities");
      default -> {}
    }
    // The JDK's own limits keep each name short.
    if (depth > MAX_DEPTH || names.size() > MAX_NAMES) {
      throw Workbook.tooLarge();
    }
    return event;
  }

  private static String withoutPrefix(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  private static final class Metered extends FilterInputStream {
    private final LongConsumer spend;
    private long inToken;

    Metered(InputStream in, LongConsumer spend) {
      super(in);
      this.spend = spend;
    }

    @Override
    public int read() throws IOException {
      count(1);
      return super.read();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = super.read(buffer, offset, length);
      count(Math.max(0, read));
      return read;
    }

    private void count(int bytes) {
      spend.accept(bytes);
      inToken += bytes;
      if (inToken > MAX_TOKEN_BYTES) {
        throw Workbook.tooLarge();
      }
    }
  }
}
