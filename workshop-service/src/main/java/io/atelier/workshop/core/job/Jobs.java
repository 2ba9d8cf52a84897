package io.atelier.workshop.core.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.atelier.protocol.Json;
import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.commit.Erasing;
import io.atelier.workshop.core.database.Sql;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Stores jobs in the running transaction, which may be a workshop's commit. */
@Singleton
public final class Jobs {
  static final int MAX_PAYLOAD_BYTES = 64 * 1024;

  /** The queue of the jobs of no workshop, as the table computes it. It sorts first. */
  static final UUID NO_WORKSHOP = new UUID(0, 0);

  private final Sql sql;
  private final Event<JobsAdded> added;
  private final int maxQueued;
  private final long maxQueuedBytes;
  private final Counter refusals;

  Jobs(Sql sql, Event<JobsAdded> added, Settings settings, MeterRegistry meters) {
    this.sql = sql;
    this.added = added;
    maxQueued = settings.jobs().queueLength();
    maxQueuedBytes = settings.jobs().queueSize().asLongValue();
    refusals = meters.counter("atelier.limit.refusals", "limit", "jobs_waiting");
  }

  /** See {@link #addAll}. */
  public <P> void add(JobKind<P> kind, @Nullable UUID workshopId, Job<P> job) {
    addAll(kind, workshopId, List.of(job));
  }

  /**
   * Stores all of the jobs, or refuses and stores none if their queue would be over full. So a
   * command calls it before its other changes. It costs two statements for any number of jobs.
   *
   * @param workshopId the workshop with which the jobs are deleted, if any
   */
  public <P> void addAll(JobKind<P> kind, @Nullable UUID workshopId, List<Job<P>> jobs) {
    if (jobs.isEmpty()) {
      return;
    }
    String[] payloads = jobs.stream().map(job -> Json.write(job.payload())).toArray(String[]::new);
    requireQuota(kind, workshopId == null ? NO_WORKSHOP : workshopId, payloads);
    sql.update(
        """
        insert into jobs (id, kind, workshop_id, people, payload, created_at, due_at)
        select id, ?, ?::uuid, string_to_array(people, ',')::uuid[], payload, now(), clock_timestamp()
        from unnest(?, ?, ?) as given (id, people, payload)
        on conflict (id) do nothing
        """,
        kind.name(),
        workshopId,
        jobs.stream().map(Job::id).toArray(UUID[]::new),
        jobs.stream()
            .map(job -> job.people().stream().map(UUID::toString).collect(Collectors.joining(",")))
            .toArray(String[]::new),
        payloads);
    added.fire(new JobsAdded());
  }

  /** Deletes the jobs about this user. An attempt that is running goes on, and is the last. */
  public void eraseAbout(UUID userId) {
    sql.update("delete from jobs where people @> array[?::uuid]", userId);
  }

  /** Until a workshop has heard that the account is gone, its commits can still add such jobs. */
  void erasing(@Observes Erasing erasing) {
    sql.update(
        "delete from jobs where workshop_id = ? and people @> array[?::uuid]",
        erasing.workshopId(),
        erasing.userId());
  }

  /** Exact under a workshop's lock. Other transactions that add at once can each pass it. */
  private void requireQuota(JobKind<?> kind, UUID queue, String[] payloads) {
    long bytes = 0;
    for (String payload : payloads) {
      int size = payload.getBytes(UTF_8).length;
      if (size > MAX_PAYLOAD_BYTES) {
        throw new IllegalArgumentException("A " + kind.name() + " job has " + size + " bytes");
      }
      bytes += size;
    }
    boolean fits =
        sql.list(
                """
                select count(*) <= ? and coalesce(sum(octet_length(payload)), 0) <= ?
                from jobs where kind = ? and queue = ? and failed_at is null
                """,
                row -> row.getBoolean(1),
                maxQueued - payloads.length,
                maxQueuedBytes - bytes,
                kind.name(),
                queue)
            .get(0);
    if (!fits) {
      refusals.increment();
      throw new Refusal(new JobReasons.TooManyJobs());
    }
  }
}
