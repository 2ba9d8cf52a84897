package io.atelier.workshop.core.job;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.job.JobLeases.Lease;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Runs the jobs of one kind on one replica. Each kind has threads of its own, so none can hold up
 * another, and a kind that this version has no handler for is never taken.
 */
final class JobRunner {
  private static final Logger LOG = Logger.getLogger(JobRunner.class);

  /** For jobs that another replica added, retries that fall due, and leases that run out. */
  private static final long POLL_MS = 1_000;

  private final JobHandler<?> handler;
  private final String kind;
  private final JobLeases leases;
  private final JobPolicy policy;
  private final MeterRegistry meters;

  /** One thread, which takes the jobs and ends those whose time is up. */
  private final ScheduledThreadPoolExecutor dispatcher;

  private final ExecutorService workers;

  /** Only the dispatcher adds. An attempt stays until its handler returns, even if cancelled. */
  private final Set<JobAttempt> running = ConcurrentHashMap.newKeySet();

  private final AtomicBoolean wakeQueued = new AtomicBoolean();
  private volatile boolean stopping;

  /** The dispatcher's own: the queue that had the last turn. */
  private @Nullable UUID lastQueue;

  JobRunner(JobHandler<?> handler, JobLeases leases, JobPolicy policy, MeterRegistry meters) {
    this.handler = handler;
    this.leases = leases;
    this.policy = policy;
    this.meters = meters;
    String name = handler.kind().name();
    kind = name;
    dispatcher =
        new ScheduledThreadPoolExecutor(
            1, task -> daemon(task, "jobs-" + name), new ThreadPoolExecutor.DiscardPolicy());
    dispatcher.setRemoveOnCancelPolicy(true);
    workers =
        Executors.newFixedThreadPool(policy.concurrency(), task -> daemon(task, "job-" + name));
    JobAttempt.registerMeters(kind, meters);
    Gauge.builder("atelier.jobs.running", running, Set::size).tag("kind", kind).register(meters);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It catches what it throws.
  void start() {
    dispatcher.scheduleWithFixedDelay(this::takeDueJobs, 0, POLL_MS, TimeUnit.MILLISECONDS);
  }

  /** Looks for due jobs now. Any thread may call it, and it does not block. */
  void wake() {
    if (wakeQueued.compareAndSet(false, true)) {
      dispatcher.execute(
          () -> {
            wakeQueued.set(false);
            takeDueJobs();
          });
    }
  }

  /** Takes no more jobs. Follow it with {@link #drain}. */
  void stopTaking() {
    stopping = true;
    // Behind a round that is under way, which may yet hand a job to the workers.
    dispatcher.execute(workers::shutdown);
  }

  /** Lets the running attempts finish until the deadline, and hands the rest to other replicas. */
  void drain(Instant deadline) {
    try {
      long leftMs = Duration.between(Instant.now(), deadline).toMillis();
      if (!workers.awaitTermination(leftMs, TimeUnit.MILLISECONDS)) {
        running.forEach(JobAttempt::giveBack);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    dispatcher.shutdownNow();
    workers.shutdown();
  }

  private void takeDueJobs() {
    try {
      // A round is bounded, so that a stream of quick jobs cannot keep a timeout waiting.
      for (int free = policy.concurrency() - running.size(); free > 0 && !stopping; free--) {
        Optional<Lease> lease = leases.take(kind, lastQueue, busyQueues(free), policy.lease());
        if (lease.isEmpty()) {
          return;
        }
        lastQueue = lease.get().queue();
        begin(new JobAttempt(handler, lease.get(), leases, policy, meters));
      }
    } catch (Refusal databaseAway) {
      // The probe has logged the outage.
    } catch (RuntimeException fault) {
      LOG.errorf(fault, "Taking %s jobs failed", kind);
    }
  }

  /** The last free thread is for a queue that has none, so two whose jobs hang cannot take all. */
  private List<UUID> busyQueues(int free) {
    return running.stream()
        .collect(Collectors.groupingBy(attempt -> attempt.lease().queue(), Collectors.counting()))
        .entrySet()
        .stream()
        .filter(queue -> free == 1 || queue.getValue() >= policy.concurrencyPerQueue())
        .map(Map.Entry::getKey)
        .toList();
  }

  private void begin(JobAttempt attempt) {
    running.add(attempt);
    Future<?> timeout =
        dispatcher.schedule(attempt::timeOut, policy.timeout().toMillis(), TimeUnit.MILLISECONDS);
    workers.execute(
        () -> {
          try {
            attempt.run();
          } finally {
            timeout.cancel(false);
            running.remove(attempt);
            wake();
          }
        });
  }

  /** A handler that ignores its interrupt must not keep the process alive. */
  private static Thread daemon(Runnable task, String name) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }
}
