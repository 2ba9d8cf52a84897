package io.atelier.workshop.roster.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Json;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.roster.file.RosterFile.Choices;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RosterFileTest {
  private static final String CLEAN =
      "name,email\nJosé Núñez,jose@example.org\nZoë O’Brien,zoe@example.org\n";
  private static final List<String> PEOPLE =
      List.of("José Núñez jose@example.org", "Zoë O’Brien zoe@example.org");

  private static RosterFile read(String text) {
    return read(text.getBytes(UTF_8));
  }

  private static RosterFile read(byte[] bytes) {
    return RosterFile.read(bytes, Choices.NONE);
  }

  private static List<String> people(RosterFile file) {
    return file.people().stream().map(person -> person.name() + " " + person.email()).toList();
  }

  static Stream<String> ordinaryForms() {
    return Stream.of(
        CLEAN,
        "\ufeff" + CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r").strip(),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", " | "),
        "sep=;\n" + CLEAN.replace(",", ";"),
        CLEAN.replaceAll("[^,\n]+", "\"$0\"").replace(",", ", "),
        CLEAN.replace("\n", "\u00a0,,\n,,,\n\n"),
        Normalizer.normalize(CLEAN, Normalizer.Form.NFD),
        "Mail merge, spring course\nContact: office@example.org\n\n" + CLEAN,
        "office@example.org\n" + CLEAN + "name,email\n",
        CLEAN
            .replace("name,email", "Full Name *, E-Mail Address:")
            .replace("jose@", "mailto:JOSE@"),
        CLEAN.replace("name,email\n", ""),
        CLEAN.replace("name,email", "Name,Kontakt"),
        "Vorname;Name;E-Mail-Adresse\nJosé;Núñez;jose@example.org\nZoë;O’Brien;zoe@example.org",
        "Last Name,First Name,Email,Manager email\nNúñez,José,jose@example.org,boss@example.org\nO’Brien,Zoë,zoe@example.org,boss@example.org",
        "ID,Email,Name,What is your first and last name?,Your e-mail,Remarks\n1,anonymous,,José Núñez,jose@example.org,\"two;\nlines, \"\"quoted\"\"\"\n2,anonymous,,Zoë O’Brien,zoe@example.org,",
        "José Núñez <jose@example.org>; \"Zoë O’Brien\" <zoe@example.org>",
        "José Núñez <jose@example.org>,\nZoë O’Brien <zoe@example.org>,\n");
  }

  @ParameterizedTest
  @MethodSource("ordinaryForms")
  void anOrdinaryFormReadsAsTheCleanFileDoes(String text) {
    assertThat(people(read(text))).isEqualTo(PEOPLE);
    assertThat(read(text).rejected()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-16",
        "x-UTF-16LE-BOM",
        "UTF-16LE",
        "UTF-16BE",
        "X-UTF-32LE-BOM",
        "windows-1252"
      })
  void soDoesEachUsualEncoding(String encoding) {
    RosterFile file = read(CLEAN.getBytes(Charset.forName(encoding)));

    assertThat(people(file)).isEqualTo(PEOPLE);
    assertThat(file.notes().toString().contains("read as windows-1252"))
        .isEqualTo(encoding.equals("windows-1252"));
  }

  @ParameterizedTest
  @CsvSource({
    "x-MacRoman, José Núñez",
    "windows-1250, Michał Wałęsa",
    "windows-1251, Иван Петров",
    "Shift_JIS, 山田 太郎",
    "IBM850, Jürgen Müller"
  })
  void anotherCodePageIsReadRightOrRefusedUntilItIsNamed(String encoding, String name) {
    byte[] bytes = ("name,email\n" + name + ",a@example.org").getBytes(Charset.forName(encoding));

    assertThat(
            RosterFile.read(bytes, new Choices(encoding, null, null, false)).people().get(0).name())
        .isEqualTo(name);
    try {
      assertThat(read(bytes).people().get(0).name()).isEqualTo(name);
    } catch (Refusal unclear) {
      assertThat(unclear).hasMessageContainingAll("line 2", "choose its encoding");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a@example.org\nb@example.org",
        "a@example.org, b@example.org",
        "a@example.org b@example.org\n",
        "Email\na@example.org\n\nb@example.org",
        "Invited\na@example.org;b@example.org;",
        "Git Day, spring\na@example.org, b@example.org"
      })
  void aListOfAddressesGivesPeopleWithoutNames(String text) {
    assertThat(people(read(text))).containsExactly("null a@example.org", "null b@example.org");
  }

  @Test
  void eachBadRowIsReportedByItsNumberInASpreadsheetAndTheRestAreKept() {
    RosterFile file =
        read(
            """
        Title

        email,role,name
        a@example.org,Helper,"Ada
        Lovelace"
        not an address,,Bob
        ,,Cy
        A@example.org,,Again
        d@example.org,teacher,Di
        e@example.org,,Doe, Jane
        f@example.org,,"Fay
        g@example.org,,Gus"
        h@example.org
        """);

    assertThat(people(file))
        .containsExactly("Ada Lovelace a@example.org", "Di d@example.org", "null h@example.org");
    assertThat(file.people().get(0).role()).isEqualTo(Role.MODERATOR);
    assertThat(file.rejected().stream().map(row -> row.row() + " " + row.reason().substring(0, 24)))
        .containsExactly(
            "5 “not an address” is not ",
            "6 It has no email address.",
            "7 Row 4 has the same addre",
            "9 It has more cells than t",
            "10 The name runs over sever");
    assertThat(file.people().get(1).role()).isEqualTo(Role.ATTENDEE);
    assertThat(file.notes()).hasSize(2).startsWith("Skipped as a title: row 1.");
    assertThat(file.notes().get(1)).contains("no role such as “teacher”");
  }

  static Stream<Arguments> unclearFiles() {
    return Stream.of(
        arguments("", "has no email address"),
        arguments("name,email\n", "has no email address"),
        arguments(
            "email,e-mail\na@example.org,b@example.org",
            "two columns for one thing, “email” and “e-mail”"),
        arguments("Ada,Lovelace,a@example.org", "does not say what its columns are"),
        arguments("a@example.org,moderator", "does not say what its columns are"),
        arguments(
            "name,email\nAda,a@example.org\n\"Bob,b@example.org\n", "row 3 that is never closed"),
        arguments("%PDF-1.7 a@example.org", "is a PDF"),
        arguments("PK\3\4 a@example.org", "is damaged"),
        arguments("\0\1\2 a@example.org", "neither text nor a workbook"));
  }

  @ParameterizedTest
  @MethodSource("unclearFiles")
  void anUnclearFileIsRefusedWithItsCause(String text, String cause) {
    assertRefused(text.getBytes(UTF_8), cause);
  }

  @Test
  void aWorkbookIsReadFromTheOneSheetThatHasAddresses() throws IOException {
    RosterFile file =
        read(workbook(Map.of("About", "Spring course", "People", "Title\n\n" + CLEAN + "Bob,bob")));

    assertThat(people(file)).isEqualTo(PEOPLE);
    assertThat(file.rejected()).extracting(RosterFile.Rejected::row).containsExactly(6);
  }

  @Test
  void aWorkbookWithTwoListsNeedsOneNamed() throws IOException {
    byte[] bytes = workbook(Map.of("Waiting", "w@example.org", "People", CLEAN));

    assertThatThrownBy(() -> read(bytes))
        .hasMessageContainingAll("which list", "Waiting", "People");
    assertThat(people(RosterFile.read(bytes, new Choices(null, "people", null, false))))
        .isEqualTo(PEOPLE);
  }

  @Test
  void aStrictWorkbookIsReadWithItsRunsOfTextAndWithoutItsReadings() {
    Map<String, String> parts =
        Workbooks.parts(
            """
            <row><c t="s"><v>0</v></c><c t="str"><f>A9</f><v>Email</v></c><c t="inlineStr"><is><t>Team</t></is></c></row>
            <row r="4"><c r="C4"><v>2.0</v></c><c r="A4" t="s"><v>1</v></c><c r="B4" t="s"><v>2</v></c></row>
            <row><c t="e"><v>#N/A</v></c><c t="inlineStr"><is><t>a_x005F_b@example.org</t></is></c></row>
            """,
            """
            <si><t>Name</t></si>
            <si><r><rPr><b/></rPr><t>高橋</t></r><r><t xml:space="preserve"> 凛</t></r><rPh><t>タカハシ</t></rPh></si>
            <si><t><![CDATA[rin@example.org]]></t></si>
            """);
    parts.replaceAll(
        (name, xml) ->
            xml.replace(
                    "schemas.openxmlformats.org/spreadsheetml/2006",
                    "purl.oclc.org/ooxml/spreadsheetml")
                .replace(
                    "schemas.openxmlformats.org/officeDocument/2006",
                    "purl.oclc.org/ooxml/officeDocument"));
    RosterFile file = read(Workbooks.zip(parts));

    assertThat(people(file)).containsExactly("高橋 凛 rin@example.org", "null a_b@example.org");
    assertThat(file.people().get(0).team()).isEqualTo("2");
  }

  @Test
  void elementsMayHaveAPrefix() {
    Map<String, String> parts = Workbooks.parts(Workbooks.rows(CLEAN), "");
    parts.replaceAll(
        (name, xml) -> xml.replaceAll("<(/?)(?=\\w)", "<$1x:").replace("xmlns=", "xmlns:x="));

    assertThat(people(read(Workbooks.zip(parts)))).isEqualTo(PEOPLE);
  }

  @Test
  void whatWouldFillTheMemoryIsRefusedUnread() throws IOException {
    assertRefused(
        Workbooks.of("", ("<si><t>" + "x".repeat(1024 * 1024 / 2) + "</t></si>").repeat(50)),
        "unpacks to too much");
    assertRefused(
        Workbooks.of("<row><c><v>" + "x".repeat(1_100_000) + "</v></c></row>", ""),
        "at most a million");
    assertRefused(Workbooks.of("<row><c r='ZZZZZZ1'/></row>", ""), "beyond the last column");
    assertRefused(
        ("name,email\nAda,a@example.org\nBo,b@example.org" + ",\"\n\"".repeat(300_000))
            .getBytes(UTF_8),
        "at most a million");
  }

  private static void assertRefused(byte[] bytes, String cause) {
    assertThatThrownBy(() -> read(bytes)).isInstanceOf(Refusal.class).hasMessageContaining(cause);
  }

  @Test
  void noDamageToAFileEndsInAnythingButPeopleOrARefusal() throws IOException {
    Random random = new Random(7);
    List<byte[]> files =
        new ArrayList<>(ordinaryForms().map(text -> text.getBytes(UTF_8)).toList());
    files.add(workbook(Map.of("People", CLEAN)));
    int read = 0;
    for (int round = 0; round < 2_000; round++) {
      byte[] bytes = files.get(round % files.size()).clone();
      for (int change = random.nextInt(4); change >= 0; change--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextBoolean()
                ? (byte) random.nextInt()
                : (byte) ",;\"\n@<".charAt(random.nextInt(6));
      }
      try {
        assertThat(read(bytes).people()).allMatch(person -> Json.isStorable(person.toString()));
        read++;
      } catch (Refusal refusal) {
        assertThat(refusal.code()).isIn(ErrorCode.INVALID_INPUT, ErrorCode.TOO_LARGE);
      }
    }
    assertThat(read).isGreaterThan(500);
  }

  private static byte[] workbook(Map<String, String> sheets) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var workbook = new org.dhatim.fastexcel.Workbook(bytes, "Test", "1.0")) {
      sheets.forEach(
          (name, text) -> {
            var sheet = workbook.newWorksheet(name);
            List<String> lines = text.lines().toList();
            for (int row = 0; row < lines.size(); row++) {
              String[] cells = lines.get(row).split(",", -1);
              for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column + 1, cells[column]);
              }
            }
          });
    }
    return bytes.toByteArray();
  }
}
