package io.atelier.gateway.http;

import io.atelier.protocol.share.Shares;
import io.atelier.protocol.share.SummaryLog;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;

/** A {@link Limit} that workshops divide as {@link Shares} does. Thread-safe. */
public final class SharedLimit {
  private final String name;
  private final Shares shares;
  private final Counter refusals;
  private final SummaryLog log = new SummaryLog();

  public SharedLimit(String name, long max, MeterRegistry meters) {
    this.name = name;
    shares = new Shares(max);
    refusals = Limit.refusals(name, meters);
    meters.gauge("atelier.gateway.active." + name, shares, Shares::inUse);
  }

  /** As {@link Shares#tryGrow}. */
  public boolean tryGrow(String share, long acquired, long more) {
    if (shares.tryGrow(share, acquired, more)) {
      return true;
    }
    refusals.increment();
    log.refusedAt(name);
    return false;
  }

  public void release(String share, long amount) {
    shares.release(share, amount);
  }

  long inUse() {
    return shares.inUse();
  }
}
