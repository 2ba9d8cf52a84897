package io.atelier.workshop.roster.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Workbooks of one sheet, made from XML that no spreadsheet would write. */
final class Workbooks {
  static final String SHEET = "xl/worksheets/people.xml";
  private static final String MAIN =
      "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
  private static final String TYPES =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private Workbooks() {}

  static byte[] of(String rows, String sharedStrings) {
    return zip(parts(rows, sharedStrings));
  }

  static String rows(String csv) {
    return csv.lines()
        .map(
            line ->
                "<row>"
                    + line.replaceAll("([^,]+),?", "<c t='inlineStr'><is><t>$1</t></is></c>")
                    + "</row>")
        .collect(Collectors.joining());
  }

  static Map<String, String> parts(String rows, String sharedStrings) {
    return new TreeMap<>(
        Map.of(
            "_rels/.rels",
            relationships(relationship("officeDocument", "xl/book.xml")),
            "xl/book.xml",
            "<workbook %s xmlns:r='%s'><sheets><sheet name='People' r:id='worksheet'/></sheets></workbook>"
                .formatted(MAIN, TYPES),
            "xl/_rels/book.xml.rels",
            relationships(
                relationship("worksheet", "/" + SHEET)
                    + relationship("sharedStrings", "strings.xml")),
            "xl/strings.xml",
            "<sst " + MAIN + ">" + sharedStrings + "</sst>",
            SHEET,
            "<worksheet " + MAIN + "><sheetData>" + rows + "</sheetData></worksheet>"));
  }

  static byte[] zip(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static String relationships(String list) {
    return "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
        + list
        + "</Relationships>";
  }

  private static String relationship(String type, String target) {
    return "<Relationship Id='%2$s' Type='%1$s/%2$s' Target='%3$s'/>"
        .formatted(TYPES, type, target);
  }
}
