package io.atelier.workshop.roster.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.atelier.protocol.Json;
import io.atelier.protocol.Refusal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads files that were made to be costly, and then files damaged from a seed. Any end but people
 * or a refusal ends the process. Arguments: the seed, and the number of rounds.
 */
public final class RosterFuzzer {
  private static final String LIST =
      "First name,Last name,Email,Role,Tags,Status\nInes,Kamara,ines@example.org,helper,a,Paid\nTom,Reyes,tom@example.org,Host,b,Cancelled\n";
  private static final String ROWS = Workbooks.rows(LIST);
  private static final String SHARED_ROW = "<row r='9'><c r='A9' t='s'><v>0</v></c></row>";
  private static final List<String> PIECES =
      List.of(
          ",",
          ";",
          "\t",
          "\"",
          "\n",
          "@",
          "<",
          ">",
          "(",
          " ",
          "a.",
          "9",
          "Z",
          "\u0301\u0316",
          "\ud83d",
          "姓",
          "x@example.org,",
          "Email,",
          "<a>",
          "<row/>",
          "</row>",
          "<c r='XFD1'/>",
          "<si/>",
          "<r>",
          "&#0;",
          "&amp;",
          "_xD800_",
          "<!--",
          "<![CDATA[");

  private RosterFuzzer() {}

  public static void main(String[] arguments) {
    costlyFiles().forEach(file -> read(file.get()));
    Random random = new Random(Long.parseLong(arguments[0]));
    int read = 0;
    for (int round = 0; round < Integer.parseInt(arguments[1]); round++) {
      read += read(damagedFile(random)) ? 1 : 0;
    }
    System.out.println("read " + read);
  }

  private static List<Supplier<byte[]>> costlyFiles() {
    return List.of(
        () ->
            Workbooks.of("<" + "n".repeat(2_000) + "/>" + ROWS + "<row><c r='ZZZZZZ9'/></row>", ""),
        () -> Workbooks.of("<" + "n".repeat(20_000_000) + "/>", ""),
        () -> Workbooks.of("<!--" + "x".repeat(20_000_000) + "-->", ""),
        () -> Workbooks.of("<row a='" + "x".repeat(20_000_000) + "'/>", ""),
        () -> Workbooks.of("<a>".repeat(5_000_000), ""),
        () -> Workbooks.of(numbered("<a%d/>", 200_000), ""),
        () -> Workbooks.of(numbered("<a xmlns:n%d='u'/>", 200_000), ""),
        () -> Workbooks.of(ROWS, "<si/>".repeat(2_000_000)),
        () ->
            Workbooks.of(
                ROWS + "<row><c t='s'><v>0</v></c></row>".repeat(50_000),
                "<si><t>" + "x".repeat(900_000) + "</t></si>"),
        () ->
            Workbooks.of(
                ROWS + "<row r='2147483647'/><row/><row><c r='XFD1'><v>1</v></c></row>", ""),
        () -> {
          Map<String, String> parts = Workbooks.parts("<row><c><v>&b;</v></c></row>", "");
          parts.merge(
              Workbooks.SHEET,
              "<!DOCTYPE worksheet [<!ENTITY a 'aaaa'><!ENTITY b '&a;&a;'>]>",
              (sheet, declaration) -> declaration + sheet);
          return Workbooks.zip(parts);
        },
        () -> (LIST + "A,B,c@example.org,," + "\u0301\u0316".repeat(400_000)).getBytes(UTF_8),
        () -> (LIST + "A,B,c@example.org," + "\u0301\u0316".repeat(400_000)).getBytes(UTF_8),
        () -> (LIST + (",".repeat(900_000) + "x\n").repeat(3)).getBytes(UTF_8),
        () ->
            (numbered("Email %d,", 499)
                    + "Name\n"
                    + (numbered("p%d@example.org,", 499) + "Ines\n").repeat(20))
                .getBytes(UTF_8));
  }

  /** The damage is to the XML, since damage to a zip rarely gets past the unpacking. */
  private static byte[] damagedFile(Random random) {
    if (random.nextBoolean()) {
      return damaged(LIST, random).getBytes(UTF_8);
    }
    Map<String, String> parts = Workbooks.parts(ROWS + SHARED_ROW, "<si><t>Ana</t></si>");
    String name =
        random.nextBoolean()
            ? Workbooks.SHEET
            : List.copyOf(parts.keySet()).get(random.nextInt(parts.size()));
    parts.computeIfPresent(name, (key, xml) -> damaged(xml, random));
    return Workbooks.zip(parts);
  }

  private static String damaged(String text, Random random) {
    StringBuilder result = new StringBuilder(text);
    for (int change = random.nextInt(3); change >= 0; change--) {
      int from = random.nextInt(result.length());
      int to = Math.min(result.length(), from + random.nextInt(12));
      String piece =
          random.nextInt(4) == 0
              ? result.substring(from, to)
              : PIECES.get(random.nextInt(PIECES.size()));
      int times = random.nextInt(10) == 0 ? 1 << random.nextInt(15) : 1;
      result.replace(from, random.nextBoolean() ? from : to, piece.repeat(times));
    }
    return result.toString();
  }

  private static String numbered(String pattern, int count) {
    return IntStream.range(0, count)
        .mapToObj(n -> pattern.replace("%d", Integer.toString(n)))
        .collect(Collectors.joining());
  }

  private static boolean read(byte[] bytes) {
    try {
      RosterFile file = RosterFile.read(bytes, RosterFile.Choices.NONE);
      String shown =
          "" + file.people() + file.rejected() + file.cancelled() + file.columns() + file.notes();
      if (!Json.isStorable(shown)) {
        throw new AssertionError("Cannot be stored: " + shown);
      }
      return true;
    } catch (Refusal refusal) {
      return false;
    }
  }
}
