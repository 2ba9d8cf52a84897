package io.atelier.workshop.roster;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.roster.file.Person;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A person on a workshop's roster.
 *
 * @param userId set once their link has been used
 * @param pending whether their participant has yet to be given this name, role, team and tags
 */
record Entry(
    UUID id, long number, UUID workshopId, Person person, @Nullable UUID userId, boolean pending) {
  static Entry read(ResultSet row) throws SQLException {
    return new Entry(
        Sql.uuid(row, "id"),
        row.getLong("number"),
        Sql.uuid(row, "workshop_id"),
        person(row),
        Sql.uuid(row, "user_id"),
        row.getBoolean("pending"));
  }

  static Person person(ResultSet row) throws SQLException {
    return new Person(
        row.getString("email"),
        row.getString("name"),
        Role.valueOf(row.getString("role")),
        row.getString("team"),
        Participant.splitTags(row.getString("tags")));
  }
}
