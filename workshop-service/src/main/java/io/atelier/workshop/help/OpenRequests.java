package io.atelier.workshop.help;

import static java.util.Objects.requireNonNullElse;

import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.database.Sql;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** Who has a request open. It is read once for all the new requests of a commit. */
final class OpenRequests {
  /** The id of each request's team, or else of its person. */
  private final Set<UUID> askers;

  private int count;
  private long lastTicket;

  private OpenRequests(List<UUID> askers, long lastTicket) {
    this.askers = new HashSet<>(askers);
    this.count = askers.size();
    this.lastTicket = lastTicket;
  }

  static OpenRequests of(Commit commit, Sql sql) {
    return commit.memo(
        OpenRequests.class, OpenRequests.class, () -> read(sql, commit.workshop().id));
  }

  /** For when a request has been closed. */
  static void forget(Commit commit) {
    commit.forget(OpenRequests.class);
  }

  private static OpenRequests read(Sql sql, UUID workshopId) {
    return sql.first(
            """
            select coalesce(max(ticket), 0), array(
              select coalesce(team_id, user_id) from help_requests where workshop_id = ? and closed_at is null)
            from help_requests where workshop_id = ?
            """,
            row -> new OpenRequests(List.of((UUID[]) row.getArray(2).getArray()), row.getLong(1)),
            workshopId,
            workshopId)
        .orElseThrow();
  }

  boolean includeOneOf(UUID userOrTeamId) {
    return askers.contains(userOrTeamId);
  }

  int count() {
    return count;
  }

  /** Returns its ticket. */
  long add(HelpRequest request) {
    askers.add(requireNonNullElse(request.teamId, request.userId));
    count++;
    return ++lastTicket;
  }
}
