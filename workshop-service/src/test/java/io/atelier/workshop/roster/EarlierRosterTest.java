package io.atelier.workshop.roster;

import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.protocol.ErrorCode;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Database;
import io.atelier.workshop.support.Links;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Rosters and links as release 0.1.0 left them. */
@QuarkusTest
class EarlierRosterTest extends RosterFixture {
  private static final String ENTRY_ID = "d1779fbd-4d4a-4835-949b-273dafb8dd8c";

  /** Computed apart from the product, by that release's rule, with the tests' identity key. */
  private static final String TOKEN = "0XefvU1KSDWUmyc9r7jdjM0cLCwdGK4WfV9AT2v2AIf0";

  /** Forgets the room's grants, and runs the migration's own statement over its entries. */
  private void migrate() throws IOException {
    String migration =
        Files.readString(Path.of("src/main/resources/db/migration/V22__roster_grants.sql"));
    String backfill =
        migration.substring(migration.indexOf("insert into"), migration.lastIndexOf(';'));
    Database.update("delete from roster_grants where workshop_id = ?::uuid", room.id);
    Database.update(backfill + " and workshop_id = ?::uuid", room.id);
  }

  @Test
  void itsLinkStillSeatsItsPersonUntilItIsRenewed() {
    Database.update(
        "insert into roster_entries (id, workshop_id, email, name, role, tags, pending) values (?::uuid, ?::uuid, 'ada@example.org', 'Ada', 'ATTENDEE', '', true)",
        ENTRY_ID,
        room.id);

    assertThat(linkOf(0)).containsEntry("token", TOKEN);
    assertThat(seatOf(Links.enter(Client.nobody(), TOKEN))).startsWith("Ada attendee");
    INSTRUCTOR.post(entryPath(0) + "/renew").ok();
    Links.open(Client.nobody(), TOKEN).refused(ErrorCode.UNKNOWN_LINK);
  }

  @Test
  void whoeverHadUsedTheirLinkStaysOnePersonAndKeepsWhatStaffChanged() throws IOException {
    upload(LIST);
    Client mo = enter(1);
    room.command(INSTRUCTOR, "role_set", "user_id", mo.id(), "role", "attendee").ok();
    migrate();

    INSTRUCTOR.send("DELETE", entryPath(1), null).ok();
    upload(LIST.replace("Mo,", "Moe,"));
    room.settle();

    assertThat(enter(1).id()).isEqualTo(mo.id());
    assertThat(seatOf(mo)).startsWith("Moe attendee");
  }

  @Test
  void aChangeThatWasStillPendingIsNotTakenAsMade() throws IOException {
    upload(LIST);
    enter(0);
    Database.update(
        "update roster_entries set tags = 'os=mac', pending = true where workshop_id = ?::uuid",
        room.id);
    migrate();

    assertThat(seatOf(enter(0))).isEqualTo("Ada attendee Red [\"os=mac\"]");
  }
}
