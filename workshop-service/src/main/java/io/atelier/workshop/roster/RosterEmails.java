package io.atelier.workshop.roster;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.database.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * The addresses that a roster has for a workshop's participants. It needs a running transaction.
 */
@Singleton
public final class RosterEmails {
  private final Sql sql;

  RosterEmails(Sql sql) {
    this.sql = sql;
  }

  /** By user id. It is empty for a role that may not read the roster. */
  public Map<UUID, String> seenBy(Role reader, UUID workshopId, List<UUID> userIds) {
    if (!Entries.READERS.contains(reader)) {
      return Map.of();
    }
    return sql
        .list(
            "select user_id, email from roster_entries where workshop_id = ? and user_id = any(?)",
            row -> Map.entry(Sql.uuid(row, "user_id"), row.getString("email")),
            workshopId,
            userIds.toArray(UUID[]::new))
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }
}
