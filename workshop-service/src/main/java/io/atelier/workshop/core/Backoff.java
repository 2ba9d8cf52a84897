package io.atelier.workshop.core;

import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;

/** Waits that double from {@code first} up to {@code longest}. */
public record Backoff(Duration first, Duration longest) {
  /**
   * The wait after so many failures in a row, from 1. It is shortened at random by up to a half, so
   * that what failed together is not tried again together.
   */
  public Duration after(int failures) {
    double fullMs =
        Math.min((double) longest.toMillis(), first.toMillis() * Math.pow(2, failures - 1));
    return Duration.ofMillis(Math.round(fullMs * ThreadLocalRandom.current().nextDouble(0.5, 1)));
  }
}
