package io.atelier.workshop.core.job;

import static org.awaitility.Awaitility.await;

import io.atelier.workshop.core.Backoff;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.support.Database;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import jakarta.enterprise.inject.spi.CDI;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** A new kind of job, which the application does not know. Each runner stands for a replica. */
final class TestKind implements AutoCloseable {
  static final int ATTEMPTS = 3;
  static final JobPolicy QUICK_RETRIES = policy(Duration.ofMinutes(1), Duration.ofMillis(1));

  final JobKind<Note> kind = new JobKind<>("test-" + UUID.randomUUID(), Note.class);
  final MeterRegistry meters = new SimpleMeterRegistry();

  /** Every attempt, as it starts. */
  final List<Run> runs = new CopyOnWriteArrayList<>();

  private final List<JobRunner> runners = new ArrayList<>();

  record Note(String text) {}

  record Run(JobRunner runner, UUID jobId, String text) {}

  interface Work {
    void run(String text) throws Exception;
  }

  static JobPolicy policy(Duration timeout, Duration firstRetry) {
    return new JobPolicy(
        4, timeout, Duration.ofMinutes(2), ATTEMPTS, new Backoff(firstRetry, Duration.ofDays(1)));
  }

  JobRunner start(Work work) {
    return start(QUICK_RETRIES, work);
  }

  JobRunner start(JobPolicy policy, Work work) {
    JobRunner[] self = new JobRunner[1];
    JobHandler<Note> handler =
        new JobHandler<>() {
          @Override
          public JobKind<Note> kind() {
            return kind;
          }

          @Override
          public void run(UUID jobId, Note note) throws Exception {
            runs.add(new Run(self[0], jobId, note.text()));
            work.run(note.text());
          }
        };
    self[0] = new JobRunner(handler, bean(JobLeases.class), policy, meters);
    runners.add(self[0]);
    self[0].start();
    return self[0];
  }

  /** In one transaction. Returns their ids. */
  List<UUID> add(UUID workshopId, String... texts) {
    List<Job<Note>> jobs = Stream.of(texts).map(text -> Job.of(new Note(text))).toList();
    bean(Transactions.class).run(() -> bean(Jobs.class).addAll(kind, workshopId, jobs));
    return jobs.stream().map(Job::id).toList();
  }

  List<String> texts() {
    return runs.stream().map(Run::text).toList();
  }

  /** An expression's value in each of its rows. */
  List<String> stored(String expression) {
    return Database.column("select " + expression + " from jobs where kind = ?", kind.name());
  }

  void awaitStored(String expression, String... values) {
    await().until(() -> stored(expression), List.of(values)::equals);
  }

  void awaitRuns(int count) {
    await().until(runs::size, size -> size >= count);
  }

  /** Lets its back-offs and leases run out. */
  void makeDue() {
    Database.update("update jobs set due_at = now() where kind = ?", kind.name());
  }

  static void stop(JobRunner runner, Duration drain) {
    runner.stopTaking();
    runner.drain(Instant.now().plus(drain));
  }

  @Override
  public void close() {
    runners.forEach(runner -> stop(runner, Duration.ZERO));
    Database.update("delete from jobs where kind = ?", kind.name());
  }

  private static <T> T bean(Class<T> type) {
    return CDI.current().select(type).get();
  }
}
