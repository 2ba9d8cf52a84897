package io.atelier.system.harness;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** Waits for conditions. */
public final class Waits {
  /** For what has no promised time: only a fault should ever reach it, even on a busy machine. */
  public static final Duration LIMIT = Duration.ofSeconds(60);

  private Waits() {}

  public static ConditionFactory eventually(String what) {
    return within(LIMIT, what);
  }

  /** For a time that Atelier promises. */
  public static ConditionFactory within(Duration limit, String what) {
    return Awaitility.await(what)
        .atMost(limit)
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(50))
        .pollInSameThread();
  }

  /** For what must stay true: fails the first time that the assertion does. */
  public static void throughout(Duration time, Runnable assertion) {
    long endNs = System.nanoTime() + time.toNanos();
    within(time.plus(LIMIT), "the time to pass")
        .pollInterval(Duration.ofMillis(250))
        .until(
            () -> {
              assertion.run();
              return System.nanoTime() - endNs >= 0;
            });
  }
}
