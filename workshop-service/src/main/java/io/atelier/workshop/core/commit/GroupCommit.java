package io.atelier.workshop.core.commit;

import io.atelier.protocol.Refusal;
import io.atelier.protocol.share.Shares;
import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.http.LimitRefusals;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/**
 * Queues changes by workshop. While one commit is being written, the next gathers, so a quiet
 * workshop waits for nothing and a busy one shares each write to disk among many.
 */
@Singleton
public final class GroupCommit {
  /** Under the five seconds within which a client hears of a database that has gone. */
  private static final Duration DEADLINE = Duration.ofSeconds(4);

  private static final int MAX_BATCH_WEIGHT = 512;

  private static final Duration MAX_BACKLOG = Duration.ofSeconds(1);

  /** Stands for a workshop in {@link #waiting}. */
  private static final String JOINT = "joint commits";

  private final Committer committer;
  private final ExecutorService threads;
  private final int maxWaiting;
  private final Timer commitTime;
  private final DistributionSummary batchSize;
  private final DistributionSummary jointWorkshops;
  private final LimitRefusals refusals;

  /** Guarded by this. A workshop has a queue exactly while a task for it is queued or running. */
  private final Map<UUID, WorkshopQueue> queues = new HashMap<>();

  /** The weight of all that waits, by workshop. */
  private final Shares waiting;

  private static final class WorkshopQueue {
    final Deque<PendingChange<?>> changes = new ArrayDeque<>();
    int weight;

    /** A further change would most likely run out of time, and end with an unknown outcome. */
    boolean isBacklogged() {
      return weight >= MAX_BATCH_WEIGHT
          && System.nanoTime() - changes.element().queuedNs > MAX_BACKLOG.toNanos();
    }
  }

  GroupCommit(Committer committer, Settings settings, MeterRegistry meters) {
    this.committer = committer;
    maxWaiting = settings.limits().commandsWaiting();
    waiting = new Shares(maxWaiting);
    // Half of the pool, so that reads always find a connection.
    threads =
        Executors.newFixedThreadPool(
            Math.max(1, settings.databaseConnections() / 2), task -> new Thread(task, "commit"));
    commitTime = Timer.builder("atelier.commit").publishPercentileHistogram().register(meters);
    batchSize = meters.summary("atelier.commit.batch.size");
    jointWorkshops = meters.summary("atelier.commit.joint.workshops");
    refusals = new LimitRefusals("commands_waiting", meters);
    meters.gauge("atelier.commands.waiting", waiting, Shares::inUse);
  }

  public <T> CompletableFuture<T> submit(UUID workshopId, Change<T> change) {
    return submit(workshopId, 1, change);
  }

  /**
   * Completes after the commit, or fails with a {@link Refusal}. After {@code unavailable} the
   * change may have been stored; after any other it was not.
   *
   * @param weight how many commands the change stands for
   */
  public <T> CompletableFuture<T> submit(UUID workshopId, int weight, Change<T> change) {
    PendingChange<T> pending = new PendingChange<>(change, weight);
    if (!enqueue(workshopId, pending)) {
      return shed();
    }
    return inTime(pending.answer);
  }

  /**
   * Does the change to several workshops in one transaction, so that many quiet rooms share the
   * cost of a commit. No room waits for another's lock, nor fails of another's fault: the result
   * leaves out each workshop that was locked or gone, and all of them after a fault. Nothing was
   * done to those. It fails as {@link #submit} does.
   */
  public <T> CompletableFuture<Map<UUID, T>> submitJointly(
      Set<UUID> workshopIds, int weight, JointChange<T> change) {
    CompletableFuture<Map<UUID, T>> answer = new CompletableFuture<>();
    if (!waiting.tryAcquire(JOINT, weight)) {
      return shed();
    }
    threads.execute(
        () -> {
          waiting.release(JOINT, weight);
          if (answer.isDone()) {
            return;
          }
          batchSize.record(weight);
          jointWorkshops.record(workshopIds.size());
          try {
            answer.complete(commitTime.record(() -> committer.commitJointly(workshopIds, change)));
          } catch (RuntimeException failure) {
            answer.completeExceptionally(failure);
          }
        });
    return inTime(answer);
  }

  private <T> CompletableFuture<T> shed() {
    return CompletableFuture.failedFuture(
        refusals.refuse(new CommitReasons.TooManyCommandsWaiting()));
  }

  private static <T> CompletableFuture<T> inTime(CompletableFuture<T> answer) {
    return answer
        .orTimeout(DEADLINE.toMillis(), TimeUnit.MILLISECONDS)
        .exceptionallyCompose(failure -> CompletableFuture.failedFuture(refusalOf(failure)));
  }

  /** The refusal with which a submitted change failed. */
  public static Refusal refusalOf(Throwable failure) {
    Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
    return cause instanceof Refusal refusal ? refusal : Transactions.unavailable();
  }

  private synchronized boolean enqueue(UUID workshopId, PendingChange<?> pending) {
    WorkshopQueue queue = queues.get(workshopId);
    if ((queue != null && (queue.weight + pending.weight > maxWaiting / 2 || queue.isBacklogged()))
        || !waiting.tryAcquire(workshopId, pending.weight)) {
      return false;
    }
    if (queue == null) {
      queue = new WorkshopQueue();
      queues.put(workshopId, queue);
      schedule(workshopId, queue);
    }
    queue.changes.add(pending);
    queue.weight += pending.weight;
    return true;
  }

  /** One batch a task: a busy workshop goes to the back of the line, behind the others. */
  private void schedule(UUID workshopId, WorkshopQueue queue) {
    threads.execute(
        () -> {
          try {
            List<PendingChange<?>> batch = take(workshopId, queue);
            if (!batch.isEmpty()) {
              batchSize.record(batch.stream().mapToInt(pending -> pending.weight).sum());
              commitTime.record(() -> committer.commit(workshopId, batch));
            }
          } finally {
            continueOrClose(workshopId, queue);
          }
        });
  }

  private synchronized List<PendingChange<?>> take(UUID workshopId, WorkshopQueue queue) {
    List<PendingChange<?>> batch = new ArrayList<>();
    int weight = 0;
    while (weight < MAX_BATCH_WEIGHT && !queue.changes.isEmpty()) {
      PendingChange<?> pending = queue.changes.remove();
      weight += pending.weight;
      // One that is past its deadline has been answered, and is its sender's to send again.
      if (!pending.answer.isDone()) {
        batch.add(pending);
      }
    }
    queue.weight -= weight;
    waiting.release(workshopId, weight);
    return batch;
  }

  private synchronized void continueOrClose(UUID workshopId, WorkshopQueue queue) {
    if (queue.changes.isEmpty() || threads.isShutdown()) {
      queues.remove(workshopId);
    } else {
      schedule(workshopId, queue);
    }
  }

  /** By now the requests have been answered, or have had their time. */
  @PreDestroy
  synchronized void stop() {
    threads.shutdown();
  }
}
