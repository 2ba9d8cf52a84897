package io.atelier.workshop.roster.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.atelier.protocol.Refusal;
import io.quarkus.runtime.annotations.RegisterResourceBundle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/**
 * An .xlsx file, Transitional or Strict: its sheets, and the strings that they share. A few
 * kilobytes can unpack to gigabytes, so all reading is paid from one budget.
 */
@RegisterResourceBundle(
    bundleName = "com.sun.org.apache.xerces.internal.impl.msg.XMLMessages",
    moduleName = "java.xml")
final class Workbook implements AutoCloseable {
  private static final long MAX_READ_BYTES = 160 * 1024 * 1024;
  private static final long MAX_HELD_CHARACTERS = 24 * 1024 * 1024;

  /** What holding a string costs besides its text, in characters. */
  private static final int STRING_OVERHEAD = 24;

  private static final int MAX_PARTS = 2_000;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final ZipFile zip;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private long bytesLeft = MAX_READ_BYTES;
  private long charactersLeft = MAX_HELD_CHARACTERS;

  record Sheet(String name, String part) {}

  interface Reading {
    void from(XmlPart part) throws XMLStreamException;
  }

  private record Relationship(String id, String type, String part) {}

  private Workbook(ZipFile zip) {
    this.zip = zip;
  }

  static Workbook open(byte[] bytes) {
    Workbook workbook = new Workbook(zipOf(bytes));
    try {
      workbook.load();
      return workbook;
    } catch (RuntimeException failure) {
      workbook.close();
      throw failure;
    }
  }

  /** Those that are not hidden. */
  List<Sheet> sheets() {
    return sheets;
  }

  String sharedString(String index) {
    int at = Integer.parseInt(index.strip());
    if (at < 0 || at >= strings.size()) {
      throw damaged();
    }
    return strings.get(at);
  }

  void read(String name, Reading reading) {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw damaged();
    }
    try (XmlPart part = new XmlPart(zip.getInputStream(entry), this::spend)) {
      reading.from(part);
    } catch (Refusal refusal) {
      throw refusal;
    } catch (IOException | XMLStreamException | RuntimeException damage) {
      // The parser reports some damage unchecked, as when it has no message for it.
      throw damaged();
    }
  }

  void spend(long bytes) {
    bytesLeft -= bytes;
    if (bytesLeft < 0) {
      throw tooLarge();
    }
  }

  @Override
  public void close() {
    try {
      zip.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The current element's text in all its runs, without the readings that Japanese text carries.
   */
  static String richText(XmlPart part) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    appendRuns(part, text);
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  static Refusal tooLarge() {
    return new Refusal(new RosterFileReasons.WorkbookTooLarge());
  }

  private static void appendRuns(XmlPart part, StringBuilder text) throws XMLStreamException {
    int depth = part.depth();
    while (part.nextChildOf(depth)) {
      if (part.name().equals("t")) {
        part.appendTextTo(text);
      } else if (part.name().equals("r")) {
        appendRuns(part, text);
      }
    }
  }

  /**
   * The JDK follows a zip's index only in a file, and read in order it fails on some writers' zips.
   */
  private static ZipFile zipOf(byte[] bytes) {
    try {
      Path file = Files.createTempFile("roster", ".xlsx");
      try {
        Files.write(file, bytes);
        return openAndDelete(file);
      } finally {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ZipFile openAndDelete(Path file) {
    try {
      return new ZipFile(file.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, ISO_8859_1);
    } catch (IOException | IllegalArgumentException damage) {
      throw damaged();
    }
  }

  private void load() {
    String main = firstOfType("officeDocument", relationshipsOf("")).orElse("xl/workbook.xml");
    if (zip.size() > MAX_PARTS || zip.getEntry(main) == null) {
      throw notAWorkbook();
    }
    List<Relationship> related = relationshipsOf(main);
    read(main, part -> listSheets(part, related));
    if (sheets.isEmpty()) {
      throw notAWorkbook();
    }
    String shared = firstOfType("sharedStrings", related).orElse("xl/sharedStrings.xml");
    if (zip.getEntry(shared) != null) {
      read(
          shared,
          part -> {
            while (part.find("si")) {
              strings.add(held(richText(part)));
            }
          });
    }
  }

  private void listSheets(XmlPart part, List<Relationship> related) throws XMLStreamException {
    while (part.find("sheet")) {
      if (part.attribute("state", "visible").equals("visible")) {
        String id = part.attribute("id", "");
        Relationship target =
            related.stream()
                .filter(it -> it.id().equals(id))
                .findFirst()
                .orElseThrow(Workbook::damaged);
        sheets.add(new Sheet(held(part.attribute("name", "")), target.part()));
        requireFew(sheets);
      }
    }
  }

  private List<Relationship> relationshipsOf(String owner) {
    String folder = owner.substring(0, owner.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + owner.substring(folder.length()) + ".rels";
    List<Relationship> found = new ArrayList<>();
    if (zip.getEntry(list) != null) {
      read(
          list,
          part -> {
            while (part.find("Relationship")) {
              String target = part.attribute("Target", "").replaceFirst("^\\./", "");
              found.add(
                  new Relationship(
                      held(part.attribute("Id", "")),
                      held(part.attribute("Type", "")),
                      held(target.startsWith("/") ? target.substring(1) : folder + target)));
              requireFew(found);
            }
          });
    }
    return found;
  }

  private static Optional<String> firstOfType(String type, List<Relationship> related) {
    return related.stream()
        .filter(it -> it.type().endsWith("/" + type))
        .findFirst()
        .map(Relationship::part);
  }

  private String held(String text) {
    charactersLeft -= text.length() + STRING_OVERHEAD;
    if (charactersLeft < 0) {
      throw tooLarge();
    }
    return text;
  }

  private static void requireFew(List<?> parts) {
    if (parts.size() > MAX_PARTS) {
      throw tooLarge();
    }
  }

  private static Refusal damaged() {
    return Table.unreadable(new RosterFileReasons.DamagedWorkbook());
  }

  private static Refusal notAWorkbook() {
    return Table.unreadable(new RosterFileReasons.NotAWorkbook());
  }
}
