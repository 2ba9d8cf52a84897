package io.atelier.workshop.core.job;

import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.Transactions;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Takes jobs and records how their attempts ended, each in a short transaction of its own. All
 * times are the database's, so the replicas' clocks need not agree.
 */
@Singleton
final class JobLeases {
  private final Transactions transactions;
  private final Sql sql;
  private final DeadLetters deadLetters;

  JobLeases(Transactions transactions, Sql sql, DeadLetters deadLetters) {
    this.transactions = transactions;
    this.sql = sql;
    this.deadLetters = deadLetters;
  }

  /**
   * The right to run a job for a while.
   *
   * @param token tells this lease from a later one, so a runner that was frozen overwrites nothing
   * @param attempt from 1. It is counted as it starts, so a job that kills its replica ends too.
   */
  record Lease(UUID token, UUID jobId, UUID queue, String payload, int attempt) {}

  /**
   * Leases the longest due job of the next queue that has one, so that queues take turns.
   *
   * @param previous the queue that had the last turn
   * @param busy queues to leave out
   */
  Optional<Lease> take(
      String kind, @Nullable UUID previous, Collection<UUID> busy, Duration length) {
    return transactions.call(
        () ->
            Optional.ofNullable(previous)
                .flatMap(queue -> takeFirst(kind, ">", queue, busy, length))
                .or(() -> takeFirst(kind, ">=", Jobs.NO_WORKSHOP, busy, length)));
  }

  private Optional<Lease> takeFirst(
      String kind, String comparison, UUID queue, Collection<UUID> busy, Duration length) {
    return sql.first(
        """
        update jobs set lease = gen_random_uuid(), attempts = attempts + 1,
          due_at = now() + make_interval(secs => ?)
        where id = (
          select id from jobs
          where kind = ? and queue %s ? and queue <> all(?) and due_at <= now() and failed_at is null
          order by queue, due_at limit 1 for update skip locked)
        returning lease, id, queue, payload, attempts
        """
            .formatted(comparison),
        row ->
            new Lease(
                Sql.uuid(row, "lease"),
                Sql.uuid(row, "id"),
                Sql.uuid(row, "queue"),
                row.getString("payload"),
                row.getInt("attempts")),
        seconds(length),
        kind,
        queue,
        busy.toArray(UUID[]::new));
  }

  /** Whoever holds the lease by now, the job is done. */
  void complete(Lease lease) {
    transactions.run(() -> sql.update("delete from jobs where id = ?", lease.jobId()));
  }

  void retryAfter(Lease lease, Duration wait, String error) {
    transactions.run(
        () ->
            sql.update(
                """
                update jobs set lease = null, last_error = ?, due_at = now() + make_interval(secs => ?)
                where id = ? and lease = ?
                """,
                error,
                seconds(wait),
                lease.jobId(),
                lease.token()));
  }

  /** For an attempt that was cut short through no fault of the job. It does not count. */
  void giveBack(Lease lease) {
    transactions.run(
        () ->
            sql.update(
                "update jobs set lease = null, attempts = attempts - 1, due_at = now() where id = ? and lease = ?",
                lease.jobId(),
                lease.token()));
  }

  /** Makes the job a dead letter, after so many attempts. */
  void giveUp(Lease lease, int attempts, String error) {
    transactions.run(
        () ->
            sql.first(
                    """
                    update jobs set lease = null, attempts = ?, last_error = ?, failed_at = now(),
                      dead_letter_number = nextval('dead_letter_numbers')
                    where id = ? and lease = ? returning kind
                    """,
                    row -> row.getString("kind"),
                    attempts,
                    error,
                    lease.jobId(),
                    lease.token())
                .ifPresent(deadLetters::trim));
  }

  private static double seconds(Duration duration) {
    return duration.toMillis() / 1000.0;
  }
}
