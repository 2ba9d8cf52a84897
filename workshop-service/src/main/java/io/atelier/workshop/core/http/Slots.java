package io.atelier.workshop.core.http;

import io.atelier.protocol.Refusal;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Future;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Bounds how many requests of one costly kind a replica works on at a time. Thread-safe. */
public final class Slots {
  private final Semaphore free;
  private final int most;
  private final String name;
  private final Counter refusals;

  /** The name is a plural, for the metric and for the refusal. */
  public Slots(String name, int most, MeterRegistry meters) {
    this.name = name;
    this.most = most;
    free = new Semaphore(most);
    refusals = meters.counter("atelier.limit.refusals", "limit", name);
  }

  public <T> T call(Supplier<T> work) {
    if (!free.tryAcquire()) {
      throw refuse();
    }
    try {
      return work.get();
    } finally {
      free.release();
    }
  }

  /** Holds the slot until the work's future is complete. */
  public <T> Future<T> start(Supplier<Future<T>> work) {
    if (!free.tryAcquire()) {
      return Future.failedFuture(refuse());
    }
    return Future.succeededFuture().compose(begun -> work.get()).andThen(over -> free.release());
  }

  public int taken() {
    return most - free.availablePermits();
  }

  private Refusal refuse() {
    refusals.increment();
    return new Refusal(new HttpReasons.TooManyAtOnce(name));
  }
}
