package io.atelier.workshop.account;

import io.atelier.protocol.Reasons;
import io.atelier.protocol.share.Shares;
import io.atelier.workshop.core.http.LimitRefusals;
import io.atelier.workshop.core.http.RequestShare;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/**
 * Runs the requests that hash a password on two threads of their own. A rush of sign-ins then takes
 * a bounded amount of memory, and no thread that a room needs. A sign-in names no workshop, so the
 * places are shared among callers, who are networks until they have signed in.
 */
@Singleton
final class PasswordThreads {
  private static final int THREADS = 2;
  private static final int PLACES = 176;

  private final Shares places = new Shares(PLACES);
  private final LimitRefusals refusals;
  private final ExecutorService threads =
      Executors.newFixedThreadPool(THREADS, task -> new Thread(task, "password"));

  PasswordThreads(MeterRegistry meters) {
    refusals = new LimitRefusals("passwords", meters);
  }

  /** Throws a {@link Refusal} when too many are waiting. */
  <T> CompletionStage<T> submit(Supplier<T> work) {
    String caller = RequestShare.current().owner();
    if (!places.tryAcquire(caller, 1)) {
      throw refusals.refuse(new Reasons.ServerBusy());
    }
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return work.get();
          } finally {
            places.release(caller, 1);
          }
        },
        threads);
  }

  @PreDestroy
  void stop() {
    threads.shutdown();
  }
}
