package io.atelier.realtime.hub;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/**
 * Runs work that would hold up an event loop, such as parsing or compressing a large answer. Each
 * task stands for an answer that is in memory already, which bounds the queue.
 *
 * @param control the loop on which each result arrives
 */
public record Background(Executor threads, LoopExecutor control) {
  public <T> Future<T> call(Supplier<T> work) {
    Promise<T> promise = Promise.promise();
    threads.execute(
        () -> {
          Future<T> result = Future.future(begun -> begun.complete(work.get()));
          control.execute(() -> promise.handle(result));
        });
    return promise.future();
  }
}
