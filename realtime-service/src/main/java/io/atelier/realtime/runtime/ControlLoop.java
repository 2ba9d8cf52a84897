package io.atelier.realtime.runtime;

import io.atelier.realtime.hub.LoopExecutor;
import io.quarkus.runtime.ShutdownEvent;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** The one loop that owns the hubs, and every call to workshop-service and Redis. */
@Singleton
public final class ControlLoop implements LoopExecutor {
  private final Vertx vertx;
  private final Context context;

  /** Once set, tasks are dropped, so that closing the clients is not taken for an outage. */
  private volatile boolean stopped;

  /** Created at start-up, on the main thread, for which Vert.x makes an event-loop context. */
  ControlLoop(Vertx vertx) {
    this.vertx = vertx;
    context = vertx.getOrCreateContext();
  }

  void stop(@Observes ShutdownEvent event) {
    stopped = true;
  }

  @Override
  public void execute(Runnable task) {
    if (!stopped) {
      context.runOnContext(unused -> task.run());
    }
  }

  @Override
  public void after(Duration delay, Runnable task) {
    vertx.setTimer(
        Math.max(1, delay.toMillis()),
        timer -> {
          if (!stopped) {
            task.run();
          }
        });
  }

  @Override
  public long nowMs() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
  }

  /** Runs the task on this loop now and then again and again, even after it has thrown. */
  public void every(Duration period, Runnable task) {
    execute(() -> repeat(period, task));
  }

  private void repeat(Duration period, Runnable task) {
    after(period, () -> repeat(period, task));
    task.run();
  }

  /** Starts the work on this loop, from any thread. Its future may end on any thread. */
  public <T> Future<T> call(Supplier<Future<T>> work) {
    Promise<T> promise = Promise.promise();
    execute(() -> Future.<T>future(begun -> work.get().onComplete(begun)).onComplete(promise));
    return promise.future();
  }

  /** A future with the same result that completes on this loop. */
  public <T> Future<T> onLoop(Future<T> future) {
    Promise<T> promise = Promise.promise();
    future.onComplete(
        outcome -> {
          if (!stopped && context.equals(Vertx.currentContext())) {
            promise.handle(outcome);
          } else {
            execute(() -> promise.handle(outcome));
          }
        });
    return promise.future();
  }

  /** As {@link #onLoop}, but it fails when the time is up. Call it from this loop. */
  public <T> Future<T> withTimeout(Duration timeout, Future<T> future) {
    Promise<T> promise = Promise.promise();
    long timer =
        vertx.setTimer(timeout.toMillis(), unused -> promise.tryFail("No answer in " + timeout));
    onLoop(future)
        .andThen(outcome -> vertx.cancelTimer(timer))
        .onComplete(promise::tryComplete, promise::tryFail);
    return promise.future();
  }
}
