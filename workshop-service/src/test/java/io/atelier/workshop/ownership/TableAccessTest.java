package io.atelier.workshop.ownership;

import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.SqlView;
import io.atelier.workshop.core.database.Sweeps;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.message.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;
import org.junit.jupiter.api.Test;

/** A package reaches another's table only through that package's classes. */
class TableAccessTest {
  @Test
  void noPackageNamesAnothersTable() {
    assertThat(trespasses(CompiledCode.ofService()))
        .as("Call a method of the table's owner, or join a SqlView of theirs")
        .isEmpty();
  }

  @Test
  void eachWayOfNamingOneIsFound() {
    assertThat(
            trespasses(
                CompiledCode.ofService(Offender.class, Offender.Mapping.class, Innocent.class)))
        .containsExactlyInAnyOrder(
            "TableAccessTest$Offender.inSql names polls",
            "TableAccessTest$Offender.inAListOfTables names ballots",
            "TableAccessTest$Offender.quotedAndQualified names teams",
            "TableAccessTest$Offender.inPieces names users",
            "TableAccessTest$Offender.asAnArgument names receipts",
            "TableAccessTest$Offender.inHql names help_requests",
            "TableAccessTest$Offender.byClass names messages",
            "TableAccessTest$Offender.throughPanache names participants",
            "TableAccessTest$Offender.IN_A_FIELD names events",
            "TableAccessTest$Offender$Mapping.<mapping> names pins");
  }

  private static List<String> trespasses(CompiledCode code) {
    List<String> found = new ArrayList<>();
    for (Declaration declared : Declaration.in(code)) {
      TableUse use = new TableUse(declared.table(), code);
      for (CompiledCode.Member member : code.members()) {
        if (!CompiledCode.ownerOf(member.className).equals(declared.owner())
            && use.isNamedBy(member)) {
          found.add(
              "%s.%s names %s"
                  .formatted(
                      member.className.replaceFirst(".*/", ""),
                      member.name.replaceFirst("\\(.*", ""),
                      declared.table()));
        }
      }
    }
    return found;
  }

  /** Is only read, and never run. */
  static final class Offender {
    static final SqlView IN_A_FIELD = new SqlView("select seq from events");

    @jakarta.persistence.Table(name = "pins")
    static final class Mapping {}

    void inSql(Sql sql) {
      sql.update("update polls set revealed = true");
    }

    void inAListOfTables(Sql sql) {
      sql.update("select from generate_series(1, 2) n, ballots b");
    }

    void quotedAndQualified(Sql sql) {
      sql.update("DELETE FROM public.\"teams\"");
    }

    String inPieces(String start) {
      return start + " join " + "users u on true";
    }

    void asAnArgument(Sweeps sweeps) {
      sweeps.delete("receipts", "true");
    }

    Object inHql(Session session) {
      return session.createSelectionQuery("select content from HelpRequest", String.class);
    }

    Object byClass(Session session, UUID id) {
      return session.find(Message.class, id);
    }

    Object throughPanache(Participants participants) {
      return participants.list("muted", true);
    }
  }

  /** Is only read, and never run. */
  static final class Innocent {
    List<String> inWords() {
      return List.of("polls", "A workshop holds at most 500 polls.");
    }

    Object throughTheOwner(Sql sql, Participants participants, UUID id) {
      sql.update("select name from %s p".formatted(Participants.VIEW));
      return participants.inTeam(id);
    }
  }
}
