package io.atelier.workshop.core.http;

import io.atelier.protocol.Reason;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.share.SummaryLog;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;

/** Counts the refusals at one limit, and sums them up in the log. Thread-safe. */
public final class LimitRefusals {
  private final String limit;
  private final Counter counter;
  private final SummaryLog log = new SummaryLog();

  public LimitRefusals(String limit, MeterRegistry meters) {
    this.limit = limit;
    counter = meters.counter("atelier.limit.refusals", "limit", limit);
  }

  public Refusal refuse(Reason reason) {
    counter.increment();
    log.refusedAt(limit);
    return new Refusal(reason);
  }
}
