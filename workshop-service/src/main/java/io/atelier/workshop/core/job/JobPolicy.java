package io.atelier.workshop.core.job;

import io.atelier.workshop.core.Backoff;
import io.atelier.workshop.core.Settings;
import java.time.Duration;

/**
 * How one replica runs each kind of job.
 *
 * @param concurrency attempts of one kind at once
 * @param timeout for one attempt
 * @param lease longer than the timeout by enough to record the attempt's end, so it needs no
 *     renewal
 */
record JobPolicy(int concurrency, Duration timeout, Duration lease, int attempts, Backoff backoff) {
  private static final Duration LEASE_MARGIN = Duration.ofSeconds(15);
  private static final Duration LONGEST_WAIT = Duration.ofHours(1);

  static JobPolicy of(Settings.Jobs settings) {
    return new JobPolicy(
        settings.concurrency(),
        settings.timeout(),
        settings.timeout().plus(LEASE_MARGIN),
        settings.attempts(),
        new Backoff(settings.firstRetry(), LONGEST_WAIT));
  }

  /** Half, so that a workshop whose jobs hang leaves threads for the others. */
  int concurrencyPerQueue() {
    return Math.max(1, concurrency / 2);
  }
}
