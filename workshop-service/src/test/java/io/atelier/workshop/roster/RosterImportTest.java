package io.atelier.workshop.roster;

import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.ErrorCode;
import io.atelier.workshop.core.commit.GroupCommit;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.Transactions;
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
import org.junit.jupiter.api.Test;

@QuarkusTest
class RosterImportTest extends RosterFixture {
  @Inject Transactions transactions;
  @Inject Sql sql;
  @Inject GroupCommit groupCommit;
  @Inject RosterSync rosterSync;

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
