package io.atelier.workshop.roster;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.commit.Erasing;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.roster.file.Person;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/**
 * What the roster last gave to each participant who has used a link. A grant outlasts its entry, so
 * that an address which is imported again is the same person. Each method needs a transaction.
 */
@Singleton
final class Grants {
  private final Sql sql;

  Grants(Sql sql) {
    this.sql = sql;
  }

  /** Before the first grant, that is what anyone has who joins. */
  Person lastFor(Entry entry) {
    String email = entry.person().email();
    return sql.first(
            "select * from roster_grants where workshop_id = ? and email = ? and user_id = ?::uuid",
            Entry::person,
            entry.workshopId(),
            email,
            entry.userId())
        .orElse(new Person(email, null, Role.ATTENDEE, null, List.of()));
  }

  void record(Entry entry, UUID userId) {
    Person person = entry.person();
    sql.update(
        "delete from roster_grants where workshop_id = ? and (email = ? or user_id = ?)",
        entry.workshopId(),
        person.email(),
        userId);
    sql.update(
        "insert into roster_grants (workshop_id, email, user_id, name, role, team, tags) values (?, ?, ?, ?, ?, ?, ?)",
        entry.workshopId(),
        person.email(),
        userId,
        person.name(),
        person.role().name(),
        person.team(),
        String.join(",", person.tags()));
  }

  void forget(Entry entry) {
    sql.update(
        "delete from roster_grants where workshop_id = ? and email = ?",
        entry.workshopId(),
        entry.person().email());
  }

  void erasing(@Observes Erasing erasing) {
    sql.update(
        "delete from roster_grants where user_id = ? and workshop_id = ?",
        erasing.userId(),
        erasing.workshopId());
  }
}
