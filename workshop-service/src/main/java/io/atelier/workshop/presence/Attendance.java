package io.atelier.workshop.presence;

import io.atelier.workshop.core.commit.ViewsChanged;
import io.atelier.workshop.core.database.Sql;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;

/** Keeps each person's intervals in step with their visits on all nodes. */
@Singleton
final class Attendance {
  private final Sql sql;

  Attendance(Sql sql) {
    this.sql = sql;
  }

  /** Opens or closes these people's intervals at the given time, in three statements for all. */
  void reconcile(VisitArrays people, Instant at) {
    if (people.isEmpty()) {
      return;
    }
    Set<UUID> changed = new HashSet<>();
    changed.addAll(
        sql.list(
            """
            update attendance a set departed_at = greatest(a.arrived_at, ?)
            from unnest(?, ?) as p (workshop_id, user_id)
            where (a.workshop_id, a.user_id) = (p.workshop_id, p.user_id) and a.departed_at is null
              and not exists (
                select from visits v where (v.workshop_id, v.user_id) = (a.workshop_id, a.user_id))
            returning a.workshop_id
            """,
            row -> Sql.uuid(row, "workshop_id"),
            at,
            people.workshopIds(),
            people.userIds()));
    changed.addAll(
        sql.list(
            """
            insert into attendance (workshop_id, user_id, arrived_at)
            select p.workshop_id, p.user_id, ? from unnest(?, ?) as p (workshop_id, user_id)
            where exists (
              select from visits v where (v.workshop_id, v.user_id) = (p.workshop_id, p.user_id))
            on conflict (workshop_id, user_id) where departed_at is null do nothing
            returning workshop_id
            """,
            row -> Sql.uuid(row, "workshop_id"),
            at,
            people.workshopIds(),
            people.userIds()));
    announce(changed);
  }

  /** The list shows roles, and nobody who has left. */
  void viewsChanged(@Observes ViewsChanged event) {
    announce(Set.of(event.workshopId()));
  }

  /**
   * Has the hubs of these workshops fetch their presence again. It takes the rows in the order of a
   * joint commit, so that the two cannot deadlock.
   */
  private void announce(Set<UUID> workshopIds) {
    sql.update(
        """
        insert into presence_versions (workshop_id, version) select unnest(?), 1
        on conflict (workshop_id) do update set version = presence_versions.version + 1
        """,
        (Object) workshopIds.stream().sorted().toArray(UUID[]::new));
  }
}
