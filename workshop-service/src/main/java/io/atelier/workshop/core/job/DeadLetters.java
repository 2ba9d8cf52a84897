package io.atelier.workshop.core.job;

import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.Sweeps;
import io.atelier.workshop.core.http.Page;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The jobs that have failed for good, in the running transaction. */
@Singleton
final class DeadLetters {
  private final Sql sql;
  private final Sweeps sweeps;
  private final Event<JobsAdded> added;
  private final int maxKept;

  DeadLetters(Sql sql, Sweeps sweeps, Event<JobsAdded> added, Settings settings) {
    this.sql = sql;
    this.sweeps = sweeps;
    this.added = added;
    maxKept = settings.jobs().deadLetters();
  }

  /** Without the payload, since an admin has no right to what is in a workshop. */
  public record DeadLetter(
      UUID id,
      String kind,
      @Schema(nullable = true) @Nullable UUID workshopId,
      int attempts,
      String error,
      Instant createdAt,
      Instant failedAt) {}

  /** The latest failure comes first. */
  Page<DeadLetter> page(long before, int limit) {
    return Page.of(
        sql.list(
            """
            select dead_letter_number, id, kind, workshop_id, attempts, last_error, created_at, failed_at
            from jobs where failed_at is not null and dead_letter_number < ?
            order by dead_letter_number desc limit ?
            """,
            row -> Map.entry(row.getLong("dead_letter_number"), read(row)),
            before,
            limit + 1),
        limit,
        Map.Entry::getKey,
        Map.Entry::getValue);
  }

  /** Queues it again under the same id, with all its attempts. False if there is none. */
  boolean retry(UUID id) {
    added.fire(new JobsAdded());
    return sql.update(
            """
            update jobs set failed_at = null, dead_letter_number = null, attempts = 0, due_at = now()
            where id = ? and failed_at is not null
            """,
            id)
        > 0;
  }

  boolean discard(UUID id) {
    return sql.update("delete from jobs where id = ? and failed_at is not null", id) > 0;
  }

  /** By kind, so that one kind's outage does not push out the failures of another. */
  void trim(String kind) {
    sql.update(
        """
        delete from jobs where id in (
          select id from jobs where failed_at is not null and id in (
            select id from jobs where kind = ? and failed_at is not null
            order by dead_letter_number desc offset ?)
          for update skip locked)
        """,
        kind,
        maxKept);
  }

  @Scheduled(every = "1h", delayed = "5m")
  void sweep() {
    sweeps.delete("jobs", "failed_at < now() - interval '30 days'");
  }

  private static DeadLetter read(ResultSet row) throws SQLException {
    return new DeadLetter(
        Sql.uuid(row, "id"),
        row.getString("kind"),
        Sql.uuid(row, "workshop_id"),
        row.getInt("attempts"),
        row.getString("last_error"),
        Sql.instant(row, "created_at"),
        Sql.instant(row, "failed_at"));
  }
}
