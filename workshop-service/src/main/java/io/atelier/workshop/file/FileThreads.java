package io.atelier.workshop.file;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.database.Transactions;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Where transfers do their database work. With a thread for each fifth connection of the pool, no
 * crowd of transfers can take the connections that commands need.
 */
@Singleton
public final class FileThreads {
  private static final int MAX_WAITING = 4_096;

  private final Transactions transactions;
  private final ExecutorService threads;

  FileThreads(Transactions transactions, Settings settings) {
    this.transactions = transactions;
    int count = Math.max(1, settings.databaseConnections() / 5);
    threads =
        new ThreadPoolExecutor(
            count,
            count,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(MAX_WAITING),
            task -> new Thread(task, "file"));
  }

  /** Does the work in a transaction, and answers on the caller's event loop. */
  public <T> Future<T> call(Supplier<T> work) {
    return onThisLoop(submit(work));
  }

  <T> CompletableFuture<T> submit(Supplier<T> work) {
    try {
      return CompletableFuture.supplyAsync(() -> transactions.call(work), threads);
    } catch (RejectedExecutionException full) {
      return CompletableFuture.failedFuture(new Refusal(new FileReasons.TooManyTransfers()));
    }
  }

  static <T> Future<T> onThisLoop(CompletionStage<T> stage) {
    return Future.fromCompletionStage(stage, requireNonNull(Vertx.currentContext()));
  }

  @PreDestroy
  void stop() {
    threads.shutdown();
  }
}
