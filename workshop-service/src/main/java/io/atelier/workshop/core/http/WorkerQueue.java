package io.atelier.workshop.core.http;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.Reasons;
import io.atelier.protocol.share.FairQueue;
import io.atelier.workshop.core.Settings;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ExecutorRecorder;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;

/**
 * Has requests take turns for the worker threads, and with them for the database. A turn lasts only
 * while its request is on a thread: one that waits for a commit holds none, so batches still fill.
 */
@Singleton
final class WorkerQueue {
  private static final long EXPIRY_PERIOD_MS = 100;

  private final FairQueue queue;
  private final LimitRefusals refusals;
  private final Vertx vertx;
  private final long timer;

  WorkerQueue(Settings settings, Vertx vertx, MeterRegistry meters) {
    this.vertx = vertx;
    // The other half of the connections is the commits'.
    queue =
        new FairQueue(
            Math.max(2, settings.databaseConnections() / 2),
            settings.limits().requestsWaiting(),
            () -> TimeUnit.NANOSECONDS.toMillis(System.nanoTime()));
    refusals = new LimitRefusals("requests_waiting", meters);
    meters.gauge("atelier.requests.waiting", queue, FairQueue::waiting);
    meters.gauge("atelier.requests.running", queue, FairQueue::running);
    timer = vertx.setPeriodic(EXPIRY_PERIOD_MS, id -> queue.refuseOverdue());
  }

  /** Suspends the request, on its event loop, and resumes it on a worker thread or refuses it. */
  void enter(ResteasyReactiveRequestContext request, RequestShare share) {
    Context context = requireNonNull(Vertx.currentContext());
    request.suspend();
    queue.submit(
        share.key(),
        end -> {
          share.beginTurn(end);
          // The pool gives its thread the context of whoever hands it the task.
          context.runOnContext(unused -> start(request, share));
        },
        () -> context.runOnContext(unused -> refuse(request)));
  }

  private void start(ResteasyReactiveRequestContext request, RequestShare share) {
    Executor worker =
        task ->
            ExecutorRecorder.getCurrent()
                .execute(
                    () -> {
                      try {
                        task.run();
                      } finally {
                        share.endTurn();
                      }
                    });
    try {
      request.resume(worker);
    } catch (RejectedExecutionException stopping) {
      share.endTurn();
      refuse(request);
    }
  }

  private void refuse(ResteasyReactiveRequestContext request) {
    request.resume(refusals.refuse(new Reasons.ServerBusy()));
  }

  @PreDestroy
  void stop() {
    vertx.cancelTimer(timer);
  }
}
