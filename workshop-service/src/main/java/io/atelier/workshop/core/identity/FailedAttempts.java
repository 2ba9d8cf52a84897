package io.atelier.workshop.core.identity;

import io.atelier.protocol.Reason;
import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.database.Lookups;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.Sweeps;
import io.atelier.workshop.core.database.Transactions;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;

/** Limits wrong guesses at a secret, over all replicas. */
@Singleton
public final class FailedAttempts {
  private final Transactions transactions;
  private final Sql sql;
  private final Lookups lookups;
  private final Sweeps sweeps;
  private final MeterRegistry meters;

  FailedAttempts(
      Transactions transactions, Sql sql, Lookups lookups, Sweeps sweeps, MeterRegistry meters) {
    this.transactions = transactions;
    this.sql = sql;
    this.lookups = lookups;
    this.sweeps = sweeps;
    this.meters = meters;
  }

  /**
   * How many different wrong guesses one subject has within a time.
   *
   * @param name the setting's name, as a metric's label
   */
  public record Limit(String name, int guesses, Duration window, Reason refusal) {}

  /** Refuses a subject that has used up its guesses, whether the next is right or not. */
  public void check(Limit limit, String subject) {
    Optional<Long> waitMs =
        lookups.first(
            """
                    select (extract(epoch from expires_at - now()) * 1000)::bigint
                    from failed_attempts where subject = ? and expires_at > now()
                    order by expires_at desc offset ? limit 1
                    """,
            row -> row.getLong(1),
            key(limit, subject),
            limit.guesses() - 1);
    if (waitMs.isPresent()) {
      meters.counter("atelier.limit.refusals", "limit", limit.name()).increment();
      throw new Refusal(limit.refusal(), Duration.ofMillis(waitMs.get()));
    }
  }

  /**
   * It runs a transaction of its own. The same guess counts once, so a class that copies one typing
   * error is not locked out.
   */
  public void record(Limit limit, String subject, String guess) {
    transactions.run(
        () ->
            sql.update(
                """
                insert into failed_attempts (subject, guess, expires_at)
                values (?, ?, now() + make_interval(secs => ?))
                on conflict (subject, guess) do update set expires_at = excluded.expires_at
                """,
                key(limit, subject),
                guess,
                limit.window().toSeconds()));
  }

  @Scheduled(every = "1m", delayed = "1m")
  void sweep() {
    sweeps.delete("failed_attempts", "expires_at < now()");
  }

  /** A subject may be an email address, which must not outlast its account. */
  private static String key(Limit limit, String subject) {
    return limit.name() + ":" + HexFormat.of().formatHex(OpaqueTokens.hash(subject));
  }
}
