package io.atelier.protocol.share;

import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Gives each of a refused crowd its own time to come back. If all came back after a second or two,
 * refusing them would take the processor from serving them. Not thread-safe.
 */
public final class RetrySchedule {
  private static final long MIN_WAIT_MS = 1_000;
  private static final long MAX_WAIT_MS = 30_000;

  /** The latest time that has been given out. */
  private long lastMs = Long.MIN_VALUE;

  /** The wait for one more, who is to come {@code gapMs} after the one before. */
  public Duration next(long nowMs, long gapMs) {
    long dueMs = Math.max(lastMs, nowMs + MIN_WAIT_MS) + Math.max(1, gapMs);
    if (dueMs > nowMs + MAX_WAIT_MS) {
      // Browsers cannot read the time of a refused upgrade, so more is given out than is used.
      return Duration.ofMillis(ThreadLocalRandom.current().nextLong(MIN_WAIT_MS, MAX_WAIT_MS));
    }
    lastMs = dueMs;
    return Duration.ofMillis(dueMs - nowMs);
  }
}
