package io.atelier.workshop.core.job;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.Transactions;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;

/** The whole cluster's jobs, of unknown kinds too, so that one which no replica takes is seen. */
@Singleton
final class JobGauges {
  private final Transactions transactions;
  private final Sql sql;
  private volatile Counts counts = new Counts(0, 0, 0);

  private record Counts(long waiting, long dead, double overdueSeconds) {}

  JobGauges(Transactions transactions, Sql sql, MeterRegistry meters) {
    this.transactions = transactions;
    this.sql = sql;
    meters.gauge("atelier.jobs.waiting", this, gauges -> gauges.counts.waiting());
    meters.gauge("atelier.jobs.dead.letters", this, gauges -> gauges.counts.dead());
    meters.gauge("atelier.jobs.overdue.seconds", this, gauges -> gauges.counts.overdueSeconds());
  }

  @Scheduled(every = "15s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void refresh() {
    String query =
        """
        select count(*) - count(failed_at), count(failed_at),
          greatest(0, extract(epoch from now() - min(due_at) filter (where failed_at is null)))
        from jobs
        """;
    try {
      counts =
          transactions
              .call(
                  () ->
                      sql.list(
                          query,
                          row -> new Counts(row.getLong(1), row.getLong(2), row.getDouble(3))))
              .get(0);
    } catch (Refusal databaseAway) {
      // The probe has logged the outage.
    }
  }
}
