package io.atelier.realtime.hub;

import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Tells each socket that a room has refused when to come back, so that they return about as fast as
 * the room admits. If all came back after a second or two, refusing them would take the processor
 * from admitting them. Control loop only.
 */
final class RetrySchedule {
  private static final long MIN_WAIT_MS = 1_000;
  private static final long MAX_WAIT_MS = 60_000;

  private double msForEach;

  /** The latest time that has been given out. */
  private double lastMs = Double.NEGATIVE_INFINITY;

  void admitted(int sockets, long tookMs) {
    msForEach = (msForEach + (double) tookMs / Math.max(1, sockets)) / 2;
  }

  Duration next(long nowMs) {
    double dueMs = Math.max(lastMs, (double) (nowMs + MIN_WAIT_MS)) + Math.max(1, msForEach);
    if (dueMs > nowMs + MAX_WAIT_MS) {
      // Browsers cannot read the time, so more is given out than is used.
      return Duration.ofMillis(ThreadLocalRandom.current().nextLong(MIN_WAIT_MS, MAX_WAIT_MS));
    }
    lastMs = dueMs;
    return Duration.ofMillis((long) dueMs - nowMs);
  }
}
