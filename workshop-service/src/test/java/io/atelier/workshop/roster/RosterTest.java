package io.atelier.workshop.roster;

import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.ErrorCode;
import io.atelier.workshop.core.commit.GroupCommit;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Database;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class RosterTest {
  private static final String LIST =
      "name,email,role,team,tags\nAda,ada@example.org,,Red,os=linux\nMo,mo@example.org,helper,,\n";

  @Inject Transactions transactions;
  @Inject Sql sql;
  @Inject GroupCommit groupCommit;
  @Inject RosterSync rosterSync;

  private Room room;

  @BeforeEach
  void makeRoom() {
    room = Room.empty("access", "invitation", "max_participants", 1);
  }

  private JsonNode upload(String file) {
    return INSTRUCTOR.post(room.path("/roster"), file).ok();
  }

  private Map<String, String> linkOf(int index) {
    String link = room.all(INSTRUCTOR, "/roster").get(index).path("link").asText();
    return Map.of("token", link.substring(link.indexOf('#') + 1));
  }

  private Client enter(int index) {
    return Client.signedIn(Client.nobody().post("/auth/personal-link", linkOf(index)));
  }

  private String seatOf(Client person) {
    JsonNode state = room.snapshot(person).path("payload");
    String team =
        room.all(INSTRUCTOR, "/teams").stream()
            .filter(it -> it.path("id").equals(state.at("/me/team_id")))
            .map(it -> it.path("name").asText())
            .findFirst()
            .orElse("-");
    return String.join(
        " ",
        state.at("/me/name").asText(),
        state.at("/me/role").asText(),
        team,
        state.at("/me/tags").toString());
  }

  @Test
  void aDryRunShowsThePeopleAndStoresNothing() {
    JsonNode preview = INSTRUCTOR.post(room.path("/roster?dry_run=true"), LIST + "Bob,bob@\n").ok();

    assertThat(preview.at("/people/0").toString())
        .isEqualTo(
            "{\"email\":\"ada@example.org\",\"name\":\"Ada\",\"role\":\"attendee\",\"team\":\"Red\",\"tags\":[\"os=linux\"]}");
    assertThat(preview.at("/rejected/0/row").asInt()).isEqualTo(4);
    assertThat(preview.path("added").asInt()).isEqualTo(2);
    assertThat(room.all(INSTRUCTOR, "/roster")).isEmpty();
  }

  @Test
  void aLinkSeatsItsPersonAsTheRosterSaysAndIsTheSamePersonOnAnyDevice() {
    upload(LIST);
    Client ada = enter(0);

    assertThat(seatOf(ada)).isEqualTo("Ada attendee Red [\"os=linux\"]");
    assertThat(seatOf(enter(1))).as("staff need no free seat").isEqualTo("Mo moderator - []");
    room.command(INSTRUCTOR, "cancel").ok();
    assertThat(enter(0).id()).isEqualTo(ada.id());
    assertThat(room.all(INSTRUCTOR, "/participants")).hasSize(3);
  }

  @Test
  void importingAgainUpdatesPeopleKeepsTheirLinksAndLeavesColumnsThatItLacks() {
    upload(LIST);
    Client ada = enter(0);
    Map<String, String> link = linkOf(0);

    assertThat(
            upload("E-mail;Name;Team\nADA@example.org;Ada L.;2\nnew@example.org;New;")
                .path("added")
                .asInt())
        .isEqualTo(1);
    upload("mo@example.org");
    room.settle();

    assertThat(seatOf(ada)).isEqualTo("Ada L. attendee Team 2 [\"os=linux\"]");
    assertThat(linkOf(0)).isEqualTo(link);
    List<JsonNode> roster = room.all(INSTRUCTOR, "/roster");
    assertThat(Room.column(roster, "/name")).containsExactly("Ada L.", "Mo", "New");
    assertThat(Room.column(roster, "/role")).containsExactly("attendee", "moderator", "attendee");
  }

  @Test
  void aChangeReachesSomeoneWhoseEntryWasHeldWhenItsTurnCame() {
    upload(LIST);
    Client ada = enter(0);
    Database.update(
        "update roster_entries set tags = 'os=mac', pending = true where workshop_id = ?::uuid",
        room.id);

    transactions.run(
        () -> {
          sql.list(
              "select from roster_entries where workshop_id = ?::uuid for update",
              row -> true,
              room.id);
          groupCommit
              .submit(
                  UUID.fromString(room.id),
                  commit -> {
                    rosterSync.ring(commit, "");
                    return true;
                  })
              .join();
        });

    await().untilAsserted(() -> assertThat(seatOf(ada)).isEqualTo("Ada attendee Red [\"os=mac\"]"));
  }

  @Test
  void theDownloadedListImportsAsTheSameRoster() {
    upload(LIST + "=Eve,eve@example.org,,,\"a, b\"\n");
    List<JsonNode> before = room.all(INSTRUCTOR, "/roster");
    String file = INSTRUCTOR.get(room.path("/roster/links.csv?separator=semicolon")).text();

    assertThat(file)
        .contains("'=Eve;eve@example.org;attendee;;a, b;" + before.get(2).path("link").asText());
    assertThat(upload(file).path("rejected")).isEmpty();
    assertThat(room.all(INSTRUCTOR, "/roster")).isEqualTo(before);
  }

  @Test
  void theJoinCodeIsNotEnoughWhereAnAccountOrAnInvitationIsRequired() {
    room.joinAsGuest(Client.nobody(), "Gus").refused(ErrorCode.INVITATION_REQUIRED);
    room.join(Room.ATTENDEE).refused(ErrorCode.INVITATION_REQUIRED);
    room.join(INSTRUCTOR).ok();

    INSTRUCTOR.send("PATCH", room.path(""), Map.of("access", "account")).ok();
    upload(LIST);
    room.joinAsGuest(Client.nobody(), "Gus").refused(ErrorCode.ACCOUNT_REQUIRED);
    room.join(Room.empty().guest("Gus")).refused(ErrorCode.ACCOUNT_REQUIRED);
    Client.nobody().post("/auth/personal-link", linkOf(0)).refused(ErrorCode.ACCOUNT_REQUIRED);
    room.join(Room.ATTENDEE).ok();
  }

  @Test
  void aLinkThatAnAccountHasUsedSignsNobodyIn() {
    upload(LIST);
    INSTRUCTOR.post("/auth/personal-link", linkOf(0)).refused(ErrorCode.FORBIDDEN);
    assertThat(Room.OTHER.post("/auth/personal-link", linkOf(0)).ok().has("token")).isFalse();

    assertThat(seatOf(Room.OTHER)).startsWith("Otto attendee Red");
    Room.OTHER.post("/auth/personal-link", linkOf(1)).refused(ErrorCode.FORBIDDEN);
    Client.nobody().post("/auth/personal-link", linkOf(0)).refused(ErrorCode.ACCOUNT_REQUIRED);
    Room.STRANGER.post("/auth/personal-link", linkOf(0)).refused(ErrorCode.ACCOUNT_REQUIRED);
  }

  @Test
  void aLinkOpensNoOtherWorkshop() {
    upload(LIST);
    Client ada = enter(0);
    Room other = Room.empty();

    other.join(ada).refused(ErrorCode.FORBIDDEN);
    assertThat(Client.signedIn(other.joinAsGuest(ada, "Ada")).id()).isNotEqualTo(ada.id());
  }

  @Test
  void aLinkUndoesNoRemovalOrBanAndEndsWithItsEntry() {
    upload(LIST);
    Client mo = enter(1);
    room.command(INSTRUCTOR, "remove", "user_id", mo.id()).ok();
    assertThat(seatOf(enter(1))).startsWith("Mo attendee");
    Client.nobody().post("/auth/personal-link", linkOf(0)).refused(ErrorCode.WORKSHOP_FULL);
    room.command(INSTRUCTOR, "ban", "user_id", mo.id()).ok();
    Client.nobody().post("/auth/personal-link", linkOf(1)).refused(ErrorCode.BANNED);

    String token = linkOf(0).get("token");
    String forged = token.substring(0, 43) + (token.endsWith("A") ? "B" : "A");
    Client.nobody()
        .post("/auth/personal-link", Map.of("token", forged))
        .refused(ErrorCode.UNKNOWN_LINK);
    INSTRUCTOR
        .send(
            "DELETE",
            room.path("/roster/" + room.all(INSTRUCTOR, "/roster").get(0).path("id").asText()),
            null)
        .ok();
    Client.nobody()
        .post("/auth/personal-link/preview", Map.of("token", token))
        .refused(ErrorCode.UNKNOWN_LINK);
  }

  private String entryPath(int index) {
    return room.path("/roster/" + room.all(INSTRUCTOR, "/roster").get(index).path("id").asText());
  }

  private void leave(Client person) {
    person.send("POST", room.path("/leave"), null).ok();
  }

  @Test
  void aRenewedLinkIsTheSamePersonAndEndsTheOldLinkAndAllThatCameOfIt() {
    upload(LIST);
    Map<String, String> old = linkOf(0);
    Client ada = enter(0);
    String device = ada.send("POST", "/auth/device-link", null).ok().path("token").asText();
    String path = entryPath(0);

    INSTRUCTOR
        .send("POST", path.replace(room.id, Room.empty().id) + "/renew", null)
        .refused(ErrorCode.NOT_FOUND);
    JsonNode renewed = INSTRUCTOR.send("POST", path + "/renew", null).ok();

    assertThat(room.all(INSTRUCTOR, "/roster").get(0)).isEqualTo(renewed);
    Client.nobody().post("/auth/personal-link", old).refused(ErrorCode.UNKNOWN_LINK);
    Client.nobody().post("/auth/device", Map.of("token", device)).refused(ErrorCode.UNKNOWN_LINK);
    assertThat(
            transactions.call(
                () ->
                    sql.list(
                        "select from sign_ins where user_id = ?::uuid and ends_at > now()",
                        row -> true,
                        ada.id())))
        .isEmpty();
    assertThat(enter(0).id()).isEqualTo(ada.id());
  }

  @Test
  void renewingTakesTheSeatFromAGuestWhoBroughtOtherWorkshopsAndLeavesThemThose() {
    upload(LIST);
    Room other = Room.empty();
    Client ada =
        Client.signedIn(
            other
                .guest("Ada")
                .post(
                    "/auth/personal-link",
                    Map.of("token", linkOf(0).get("token"), "same_person", true)));
    assertThat(seatOf(ada)).startsWith("Ada attendee");

    INSTRUCTOR.send("POST", entryPath(0) + "/renew", null).ok();

    ada.get(room.path("")).refused(ErrorCode.NOT_FOUND);
    ada.get(other.path("")).ok();
  }

  @Test
  void aLinkThatTheWrongAccountTookIsRenewedForItsOwner() {
    upload(LIST);
    Room.OTHER.post("/auth/personal-link", linkOf(1)).ok();

    INSTRUCTOR.send("POST", entryPath(1) + "/renew?new_person=true", null).ok();

    assertThat(seatOf(enter(1))).isEqualTo("Mo moderator - []");
    assertThat(
            transactions.call(
                () ->
                    sql.list(
                        "select from sign_ins where user_id = ?::uuid and ends_at > now()",
                        row -> true,
                        Room.OTHER.id())))
        .isNotEmpty();
  }

  @Test
  void someoneWhoIsTakenOffAndImportedAgainIsStillOnePerson() {
    upload(LIST);
    Client mo = enter(1);
    Map<String, String> old = linkOf(1);
    INSTRUCTOR.send("DELETE", entryPath(1), null).ok();

    assertThat(upload("name,email\nMo,MO@example.org").path("added").asInt()).isEqualTo(1);
    room.settle();

    Client.nobody().post("/auth/personal-link", old).refused(ErrorCode.UNKNOWN_LINK);
    assertThat(enter(1).id()).isEqualTo(mo.id());
    assertThat(seatOf(mo)).isEqualTo("Mo moderator - []");
    assertThat(room.all(INSTRUCTOR, "/participants")).hasSize(2);
  }

  @Test
  void anImportChangesOnlyWhatItChangesInTheEntry() {
    upload("name,email\nAda,ada@example.org");
    Client ada = enter(0);
    room.command(INSTRUCTOR, "role_set", "user_id", ada.id(), "role", "moderator").ok();
    room.command(INSTRUCTOR, "tags_set", "user_id", ada.id(), "tags", List.of("os=mac")).ok();

    upload("name,email\nAda L.,ada@example.org");
    room.settle();
    assertThat(seatOf(ada)).isEqualTo("Ada L. moderator - [\"os=mac\"]");

    upload("email,tags\nada@example.org,late");
    room.settle();
    assertThat(seatOf(ada)).isEqualTo("Ada L. moderator - [\"late\"]");
  }

  @Test
  void aPreviewShowsWhatPeopleKeepAndAnUnknownRoleDemotesNobody() {
    upload(LIST);

    JsonNode preview =
        INSTRUCTOR
            .post(
                room.path("/roster?dry_run=true"),
                "email,role\nada@example.org,Presenter\nmo@example.org,Presenter")
            .ok();

    assertThat(preview.path("people").findValuesAsText("role"))
        .containsExactly("attendee", "moderator");
    assertThat(preview.at("/people/0/tags/0").asText()).isEqualTo("os=linux");
  }

  @Test
  void aModeratorWhoLeavesComesBackAsOneByTheLinkOrTheCodeEvenToAFullRoom() {
    upload(LIST);
    enter(0);
    leave(enter(1));
    Client mo = enter(1);
    assertThat(seatOf(mo)).startsWith("Mo moderator");

    INSTRUCTOR.send("PATCH", room.path(""), Map.of("access", "open")).ok();
    leave(mo);
    room.join(mo).ok();
    assertThat(seatOf(mo)).startsWith("Mo moderator");
  }

  @ParameterizedTest
  @ValueSource(strings = {"remove", "role_set leave", "leave remove", "leave ban unban"})
  void aModeratorWhomStaffRemovedOrDemotedComesBackAsAnAttendeeWhateverElseAnImportChanges(
      String steps) {
    upload(LIST);
    Client mo = enter(1);
    for (String step : steps.split(" ", -1)) {
      switch (step) {
        case "leave" -> leave(mo);
        case "role_set" ->
            room.command(INSTRUCTOR, step, "user_id", mo.id(), "role", "attendee").ok();
        default -> room.command(INSTRUCTOR, step, "user_id", mo.id()).ok();
      }
    }
    upload(LIST.replace("Mo,", "Moe,"));

    assertThat(seatOf(enter(1))).startsWith("Moe attendee");
    leave(mo);
    assertThat(seatOf(enter(1))).startsWith("Moe attendee");
  }

  @Test
  void anAmbiguousFileIsImportedWithItsColumnsNamed() {
    String file = "Ada,Byron,ada@example.org,Paid\nBo,Lind,bo@example.org,Refunded";
    INSTRUCTOR.post(room.path("/roster"), file).refused(ErrorCode.INVALID_INPUT);

    JsonNode outcome =
        INSTRUCTOR
            .post(room.path("/roster?columns=first_name,last_name,email&skip_cancelled=true"), file)
            .ok();

    assertThat(outcome.path("columns").findValuesAsText("use"))
        .containsExactly("first_name", "last_name", "email", "ignore");
    assertThat(outcome.at("/cancelled/0/email").asText()).isEqualTo("bo@example.org");
    assertThat(Room.column(room.all(INSTRUCTOR, "/roster"), "/name")).containsExactly("Ada Byron");
  }

  @Test
  void someoneListedWithoutANameGivesOne() {
    upload("ada@example.org");

    Client.nobody().post("/auth/personal-link", linkOf(0)).invalid("name");
    Answer joined =
        Client.nobody()
            .post("/auth/personal-link", Map.of("token", linkOf(0).get("token"), "name", "Ada"));
    assertThat(joined.ok().at("/user/name").asText()).isEqualTo("Ada");
  }

  @Test
  void fiftyThousandRowsImportAndMoreThanTheLimitsAreRefused() {
    String file =
        IntStream.range(0, 50_000)
            .mapToObj(n -> "Person %d,p%d@example.org,%s".formatted(n, n, "x".repeat(60)))
            .collect(Collectors.joining("\n", "name,email,remark\n", ""));

    assertThat(upload(file).path("added").asInt()).isEqualTo(50_000);
    assertThat(INSTRUCTOR.get(room.path("/roster/links.csv")).text().lines()).hasSize(50_001);
    INSTRUCTOR
        .post(room.path("/roster"), "a@example.org\n".repeat(100_001))
        .refused(ErrorCode.TOO_LARGE);
    INSTRUCTOR
        .post(room.path("/roster"), new byte[RosterResource.MAX_BYTES + 1])
        .refused(ErrorCode.TOO_LARGE);
    INSTRUCTOR.send("DELETE", room.path(""), null).ok();
  }
}
