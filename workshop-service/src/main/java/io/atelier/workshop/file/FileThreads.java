package io.atelier.workshop.file;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.Refusal;
import io.atelier.protocol.share.FairQueue;
import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.http.RequestShare;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Where transfers do their database work. With a thread for each fifth connection of the pool, no
 * crowd of transfers can take the connections that commands need. Workshops take turns.
 */
@Singleton
public final class FileThreads {
  private static final int MAX_WAITING = 4_096;

  private final Transactions transactions;

  /** Nothing in it expires, since that would break off a transfer that is under way. */
  private final FairQueue turns;

  private final ExecutorService threads;

  FileThreads(Transactions transactions, Settings settings) {
    this.transactions = transactions;
    int count = Math.max(1, settings.databaseConnections() / 5);
    turns = new FairQueue(count, MAX_WAITING, () -> 0);
    threads =
        new ThreadPoolExecutor(
            count,
            count,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(count),
            task -> new Thread(task, "file"),
            new ThreadPoolExecutor.DiscardPolicy());
  }

  /** Does the work in a transaction, and answers on the caller's event loop. */
  public <T> Future<T> call(Supplier<T> work) {
    return onThisLoop(submit(work));
  }

  <T> CompletableFuture<T> submit(Supplier<T> work) {
    CompletableFuture<T> result = new CompletableFuture<>();
    turns.submit(
        RequestShare.current().key(),
        endTurn ->
            threads.execute(
                () -> {
                  try {
                    result.complete(transactions.call(work));
                  } catch (RuntimeException | Error failure) {
                    result.completeExceptionally(failure);
                  } finally {
                    endTurn.run();
                  }
                }),
        () -> result.completeExceptionally(new Refusal(new FileReasons.TooManyTransfers())));
    return result;
  }

  static <T> Future<T> onThisLoop(CompletionStage<T> stage) {
    return Future.fromCompletionStage(stage, requireNonNull(Vertx.currentContext()));
  }

  @PreDestroy
  void stop() {
    threads.shutdown();
  }
}
