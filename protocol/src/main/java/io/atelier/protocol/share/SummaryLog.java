package io.atelier.protocol.share;

import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.logging.Logger;

/**
 * For a warning that can come thousands of times a second. It writes the first, and then one in ten
 * seconds at most, with the number that it left out. Thread-safe.
 */
public final class SummaryLog {
  private static final long PERIOD_NS = TimeUnit.SECONDS.toNanos(10);
  private static final Logger LOG = Logger.getLogger("io.atelier.overload");

  private final LongSupplier clockNs;
  private long quietUntilNs;
  private long leftOut;

  public SummaryLog() {
    this(System::nanoTime);
  }

  SummaryLog(LongSupplier clockNs) {
    this.clockNs = clockNs;
    quietUntilNs = clockNs.getAsLong();
  }

  /** Warns of a refusal at the limit with this label in the metrics. */
  public void refusedAt(String limit) {
    warn("Refusing work at the limit " + limit, LOG::warning);
  }

  public void warn(String message, Consumer<String> writer) {
    long before;
    synchronized (this) {
      long nowNs = clockNs.getAsLong();
      if (nowNs - quietUntilNs < 0) {
        leftOut++;
        return;
      }
      quietUntilNs = nowNs + PERIOD_NS;
      before = leftOut;
      leftOut = 0;
    }
    writer.accept(
        before == 0 ? message : message + " (" + before + " more since the last such line)");
  }
}
