package io.atelier.workshop.roster.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.atelier.protocol.Json;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.roster.file.RosterFile.Choices;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Which column is taken for what, in lists headed as forms, shops, meetings and courses head them.
 */
class ColumnsTest {
  private static final List<String> PEOPLE =
      List.of("Ines Kamara ines@example.org", "Tom Reyes tom@example.org");

  private static RosterFile read(String text) {
    return read(text, Choices.NONE);
  }

  private static RosterFile read(String text, Choices choices) {
    return RosterFile.read(text.getBytes(UTF_8), choices);
  }

  private static List<String> people(RosterFile file) {
    return file.people().stream().map(person -> person.name() + " " + person.email()).toList();
  }

  /**
   * In a row, F, L and E stand for the person's first name, last name and address, and N for a
   * number.
   */
  private static String table(String header, String row) {
    return String.join(
        "\n",
        header,
        filled(row, "Ines", "Kamara", "ines", 1),
        filled(row, "Tom", "Reyes", "tom", 2));
  }

  private static String filled(String row, String first, String last, String mailbox, int number) {
    return row.replaceAll("\\bF\\b", first)
        .replaceAll("\\bL\\b", last)
        .replaceAll("\\bE\\b", mailbox + "@example.org")
        .replaceAll("N\\b", Integer.toString(number));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Order #,Order Date,First Name,Last Name,Email,Ticket Type,Attendee #,Attendee Status | 7N,2030-01-02,F,L,E,Free,90N,Attending
          Event name,Buyer first name,Buyer last name,Buyer email,Attendee first name,Attendee last name,Attendee email | Git Day,Bea,Ott,bN@example.org,F,L,E
          Event name,Buyer first name,Buyer last name,Buyer email | Git Day,F,L,E
          Bestellnr.;Vorname;Nachname;E-Mail;Teilnehmer Nr. | 7N;F;L;E;90N
          Nom de l'événement;Prénom du participant;Nom du participant;E-mail du participant;E-mail de l'acheteur | Git;F;L;E;bN@example.org
          Order code,Email,Attendee name,Attendee name: Given name,Attendee name: Family name,Attendee email,Invoice address name | QN,bN@example.org,F L,F,L,E,Bea Ott
          Order code,E-mail,Name,Attendee name: Given name,Attendee name: Family name,Attendee email | QN,E,Bea Ott,F,L,
          Bestellnummer;E-Mail;Name Teilnehmer*in;Name Teilnehmer*in: Vorname;Name Teilnehmer*in: Nachname;Teilnehmer-E-Mail | QN;bN@example.org;F L;F;L;E
          Name (Original Name),User Email,Total Duration (Minutes),Guest | F L (Host),E,5N,No
          Attended,User Name (Original Name),First Name,Last Name,Email,Country/Region Name | Yes,iPad N,F,L,E,Peru
          Name,First Join,Last Leave,Email,Participant ID (UPN),Role | F L (Unverified),1/2/30,1/2/30,E,uN@example.org,Presenter
          Name;Erster Beitritt;E-Mail;Rolle | F L;02.01.30;E;Teilnehmer
          Name,User ID,Title,Event Host,RSVP,Joined Group on,Which email can we use? | F L,user N,,No,Yes,2029-01-02,E
          Timestamp,Username,What's your full name? | 2030/01/02,E,F L
          Zeitstempel,E-Mail-Adresse,Wie heißt du? | 02.01.2030,E,F L
          Zeitstempel,Nutzername,Ihr Vor- und Nachname,Name der Firma | 02.01.2030,E,F L,Nord AG
          Marca temporal,Dirección de correo electrónico,Nombre y apellidos | 2/1/2030,E,F L
          Marca temporal,Nombre de usuario,¿Cuál es tu nombre completo? | 2/1/2030,E,F L
          Horodateur,Adresse e-mail,Nom et prénom | 02/01/2030,E,F L
          Horodateur,Nom d'utilisateur,Votre nom,Votre prénom | 02/01/2030,E,L,F
          Carimbo de data/hora,Endereço de e-mail,Nome completo | 02/01/2030,E,F L
          タイムスタンプ,メールアドレス,お名前（フリガナ）,お名前,会社名 | 2030/01/02,E,カナ,F L,北社
          ID,Start time,Email,Name,Last modified time,Name2,Email2 | N,1/2/30,anonymous,,,F L,E
          First name,Surname,ID number,Institution,Email address,Groups | F,L,N,North,E,Red
          Nombre,Apellido(s),Número de ID,Dirección de correo | F,L,N,E
          Prénom,Nom de famille,Adresse de courriel | F,L,E
          Nom,Prénom,Courriel | L,F,E
          Name,Vorname,E-Mail | L,F,E
          Имя,Фамилия,Адрес электронной почты | F,L,E
          Student,ID,SIS User ID,SIS Login ID,Section | "L, F",N,sN,E,Morning
          Student Name,Student ID,Email,Section Name | F L,N,E,Morning
          user_id,login_id,first_name,last_name,full_name,sortable_name,short_name,email | N,uN,F,L,F L,"L, F",F,E
          Name (First),Name (Middle),Name (Last),Email | F,,L,E
          FirstName,LastName,EmailAddress | F,L,E
          Name,Preferred first name,Email | F L,Sunny,E
          Name,First name,Email | F L,Sunny,E
          Preferred name,First name,Last name,Email | Sunny Day,F,L,E
          Preferred first name,Last name,Email | F,L,E
          Ticket holder,Ticket holder email,Order email | F L,E,bN@example.org
          Contact: First Name,Contact: Last Name,Contact: Email,Branch Name | F,L,E,North Star
          Name,Surname,Email | F,L,E
          Name,Surname,Email | F L,L,E
          Manager's name,Email (of your manager),Your name,Your work email | Bea Ott,bN@example.org,F L,E
          Name,Email (kaptein),Work email | F L,bN@example.org,E
          Name,Email of your captain,Contact | F L,bN@example.org,E
          Parent email,Pupil,Contact | bN@example.org,F L,E
          Your full name for the course certificate,Email | F L,E
          Muda,Barua pepe,Jina kamili,Mji | 2030-01-02,E,F L,Dar Es Salaam
          Vardas,Pavardė,El. paštas | F,L,E
          """)
  void peopleGetTheirOwnNamesAndAddresses(String header, String row) {
    RosterFile file = read(table(header, row));

    assertThat(people(file)).isEqualTo(PEOPLE);
    assertThat(file.rejected()).isEmpty();
    assertThat(file.cancelled()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          姓,名,メールアドレス | 高橋,凛 | 高橋 凛
          First name,Last name,Email | 凛,高橋 | 高橋 凛
          姓（フリガナ）,名（フリガナ）,姓,名,メール | タカハシ,リン,高橋,凛 | 高橋 凛
          Nombre,Primer apellido,Segundo apellido,Correo | Ana María,Gil,Ruiz | Ana María Gil Ruiz
          Nombre,Apellidos,Correo | Ana María,Gil Ruiz | Ana María Gil Ruiz
          Vorname,Name,E-Mail | Ute,von der Au | Ute von der Au
          Name,Email | "Kamara, Ines" | Kamara, Ines
          Name,Email | Ines 3-1 | Ines 3-1
          Name,Email | 1/2/2030 9:00 AM | null
          Company,Email | North Star | null
          """)
  void aNameIsPutTogetherAsItsOwnerWritesIt(String header, String cells, String name) {
    assertThat(people(read(header + "\n" + cells + ",a@example.org")))
        .containsExactly(name + " a@example.org");
  }

  @Test
  void aGradebookHasNoPersonCalledPointsPossible() {
    RosterFile file =
        read(table("Student,SIS Login ID,Quiz\n  Points Possible,,10", "\"L, F\",E,N"));

    assertThat(people(file)).isEqualTo(PEOPLE);
    assertThat(file.rejected()).isEmpty();
  }

  @Test
  void aMeetingsReportHasASummaryAndSeveralTablesAndMakesNobodyStaff() {
    RosterFile file =
        read(
            """
            1. Summary
            Meeting title\tGit Day
            Attended participants\t2

            2. Participants
            Name\tFirst Join\tEmail\tParticipant ID (UPN)\tRole
            Ines Kamara\t9:00\tines@example.org\tines@example.org\tOrganizer

            3. In-Meeting Activities
            Name\tJoin Time\tLeave Time\tEmail\tRole
            Ines Kamara\t9:00\t9:30\tines@example.org\tOrganizer
            Tom Reyes\t9:05\t9:30\ttom@example.org\tPresenter
            """);

    assertThat(people(file)).isEqualTo(PEOPLE);
    assertThat(file.rejected()).isEmpty();
    assertThat(file.people()).extracting(Person::role).containsOnly(Role.ATTENDEE);
    assertThat(file.notes()).anyMatch(note -> note.contains("“Organizer”, “Presenter”"));
    assertThat(
            read("Name;E-Mail;Rolle\nA;a@example.org;Organisator\nB;b@example.org;Moderator")
                .people())
        .extracting(Person::role)
        .containsOnly(Role.ATTENDEE);
  }

  @ParameterizedTest
  @CsvSource({
    "Attendee Status, Attending, Not Attending",
    "Approval Status, approved, cancelled by self",
    "Status, paid, canceled",
    "Bestellstatus, bezahlt, storniert",
    "RSVP, Yes, No",
    "Cancelled, no, yes",
    "Anything, No, Annulé",
    "備考, なし, キャンセル"
  })
  void aCancelledRowIsPointedOutAndLeftOutOnRequest(String heading, String coming, String gone) {
    String text =
        "Name,Email,%s\nInes Kamara,ines@example.org,%s\nTom Reyes,tom@example.org,%s"
            .formatted(heading, coming, gone);

    assertThat(people(read(text))).isEqualTo(PEOPLE);
    assertThat(read(text).cancelled())
        .containsExactly(new RosterFile.Cancelled(3, "tom@example.org", heading + ": " + gone));
    assertThat(read(text).notes()).contains("Marked as cancelled, and still included: row 3.");
    assertThat(people(read(text, new Choices(null, null, null, true))))
        .containsExactly(PEOPLE.get(0));
  }

  @Test
  void someoneWhoCancelledAndSignedUpAgainIsComing() {
    RosterFile file =
        read(
            "Name,Email,Status\nT,tom@example.org,Refunded\nTom Reyes,tom@example.org,Paid",
            new Choices(null, null, null, true));

    assertThat(people(file)).containsExactly(PEOPLE.get(1));
    assertThat(file.rejected()).extracting(RosterFile.Rejected::row).containsExactly(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Name,Email,E-mail\nInes Kamara,a@example.org,b@example.org",
        "Name,Manager email,Desk\nInes Kamara,a@example.org,4",
        "Ines Kamara,a@example.org,Red"
      })
  void anAmbiguousFileIsRefusedWithItsColumnsAndReadOnceTheyAreChosen(String text) {
    Refusal refusal = catchThrowableOfType(Refusal.class, () -> read(text));

    assertThat(refusal).hasMessageContaining("which column is what, such as name, email, ignore");

    assertThat(
            Json.MAPPER.valueToTree(refusal.errors()).at("/1/params/columns/1/examples/0").asText())
        .isEqualTo("a@example.org");
    assertThat(people(read(text, new Choices(null, null, "name,email", false))))
        .containsExactly("Ines Kamara a@example.org");
  }

  @Test
  void theInstructorsChoiceOverridesTheHeadings() {
    RosterFile file =
        read(
            table("Name,Email,Badge,Private,Desk,OS", "Bea,bN@example.org,F L,E,N,Linux"),
            new Choices(null, null, ",ignore,name,email,team,tags", false));

    assertThat(file.people().get(1))
        .isEqualTo(
            new Person("tom@example.org", "Tom Reyes", Role.ATTENDEE, "2", List.of("linux")));
    assertThat(file.columns().get(2))
        .isEqualTo(new ColumnView(Use.NAME, "Badge", List.of("Ines Kamara", "Tom Reyes")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "name|must have email",
        ",,email|must have email",
        "email,email|only once",
        "email,phone|must be one of"
      })
  void aChoiceThatCannotBeFollowedIsRefused(String columns, String cause) {
    assertThatThrownBy(
            () -> read(table("Name,Email", "F,E"), new Choices(null, null, columns, false)))
        .hasMessageContaining(cause);
  }
}
