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

/** Counts guesses at a secret, over all replicas. */
@Singleton
public final class FailedAttempts {
  private static final String MILLIS_LEFT =
      "(extract(epoch from expires_at - now()) * 1000)::bigint";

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

  /**
   * How long until fewer than so many of the subject's guesses begin with the prefix. Empty if that
   * is so now.
   */
  public Optional<Duration> untilBelow(int guesses, Limit limit, String subject, String prefix) {
    return lookups.first(
        """
        select %s from failed_attempts where subject = ? and starts_with(guess, ?) and expires_at > now()
        order by expires_at desc offset ? limit 1
        """
            .formatted(MILLIS_LEFT),
        row -> Duration.ofMillis(row.getLong(1)),
        key(limit, subject),
        prefix,
        guesses - 1);
  }

  /** As the other, for all the subject's guesses. */
  public Optional<Duration> untilBelow(int guesses, Limit limit, String subject) {
    return untilBelow(guesses, limit, subject, "");
  }

  /** Counts the refusal in the metrics. */
  public Refusal refusal(Limit limit, Duration wait) {
    meters.counter("atelier.limit.refusals", "limit", limit.name()).increment();
    return new Refusal(limit.refusal(), wait);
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

  /**
   * Books the subject's next turn, a gap after the last, and says how long until it. Empty while
   * two wait.
   */
  public Optional<Duration> bookTurn(Limit limit, String subject, Duration gap) {
    return lookups.first(
        """
        insert into failed_attempts as booked (subject, guess, expires_at)
        values (?, '', now() + make_interval(secs => ?))
        on conflict (subject, guess) do update
          set expires_at = greatest(booked.expires_at, now()) + (excluded.expires_at - now())
          where booked.expires_at <= excluded.expires_at
        returning %s
        """
            .formatted(MILLIS_LEFT),
        row -> Duration.ofMillis(row.getLong(1)),
        "turn:" + key(limit, subject),
        gap.toSeconds());
  }

  /** Needs a running transaction. */
  public void forget(Limit limit, String subject) {
    sql.update("delete from failed_attempts where subject = ?", key(limit, subject));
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
