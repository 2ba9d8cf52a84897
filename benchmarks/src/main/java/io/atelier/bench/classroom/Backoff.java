package io.atelier.bench.classroom;

import java.util.concurrent.ThreadLocalRandom;

/** The web client's waits: they double, and each is drawn at random. */
final class Backoff {
  private static final long FIRST_CEILING_MS = 1_000;
  private static final long LAST_CEILING_MS = 15_000;

  private long ceilingMs = FIRST_CEILING_MS;

  long nextDelayMs() {
    long delayMs = ThreadLocalRandom.current().nextLong(ceilingMs / 5, ceilingMs);
    ceilingMs = Math.min(2 * ceilingMs, LAST_CEILING_MS);
    return delayMs;
  }

  void reset() {
    ceilingMs = FIRST_CEILING_MS;
  }
}
