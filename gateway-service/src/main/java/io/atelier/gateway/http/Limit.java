package io.atelier.gateway.http;

import io.atelier.protocol.share.SummaryLog;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.concurrent.atomic.AtomicLong;

/** A bound on something that is acquired and released, with its metrics. Thread-safe. */
public final class Limit {
  private final String name;
  private final long max;
  private final SummaryLog log = new SummaryLog();
  private final AtomicLong inUse = new AtomicLong();
  private final Counter refusals;

  public Limit(String name, long max, MeterRegistry meters) {
    this.name = name;
    this.max = max;
    this.refusals = refusals(name, meters);
    meters.gauge("atelier.gateway.active." + name, inUse);
  }

  public static Counter refusals(String limit, MeterRegistry meters) {
    return meters.counter("atelier.gateway.limit.refusals", "limit", limit);
  }

  public boolean tryAcquire(long amount) {
    long before = inUse.getAndUpdate(now -> now + amount <= max ? now + amount : now);
    if (before + amount > max) {
      refusals.increment();
      log.refusedAt(name);
      return false;
    }
    return true;
  }

  public void release(long amount) {
    inUse.addAndGet(-amount);
  }

  public long inUse() {
    return inUse.get();
  }
}
