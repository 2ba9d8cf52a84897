package io.atelier.workshop.core.http;

import io.atelier.protocol.Refusal;
import io.atelier.protocol.share.Shares;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Future;
import java.util.function.Supplier;

/**
 * Bounds how many requests of one costly kind a replica works on at a time. Workshops divide the
 * slots as {@link Shares} does. Thread-safe.
 */
public final class Slots {
  private final Shares slots;
  private final String name;
  private final LimitRefusals refusals;

  /** The name is a plural, for the metric and for the refusal. */
  public Slots(String name, int most, MeterRegistry meters) {
    this.name = name;
    slots = new Shares(most);
    refusals = new LimitRefusals(name, meters);
  }

  /**
   * The slot replaces the request's turn in the {@link WorkerQueue}, since the work may be long.
   */
  public <T> T call(Supplier<T> work) {
    RequestShare share = RequestShare.current();
    if (!slots.tryAcquire(share.owner(), 1)) {
      throw refuse();
    }
    try {
      share.endTurn();
      return work.get();
    } finally {
      slots.release(share.owner(), 1);
    }
  }

  /** Holds the slot until the work's future is complete. */
  public <T> Future<T> start(Supplier<Future<T>> work) {
    String owner = RequestShare.current().owner();
    if (!slots.tryAcquire(owner, 1)) {
      return Future.failedFuture(refuse());
    }
    return Future.succeededFuture()
        .compose(begun -> work.get())
        .andThen(over -> slots.release(owner, 1));
  }

  public int taken() {
    return Math.toIntExact(slots.inUse());
  }

  /** For work that has a slot, and meets another bound of the same kind. */
  public Refusal refuse() {
    return refusals.refuse(new HttpReasons.TooManyAtOnce(name));
  }
}
