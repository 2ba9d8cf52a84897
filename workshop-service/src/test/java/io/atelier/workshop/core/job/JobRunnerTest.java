package io.atelier.workshop.core.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.atelier.workshop.core.commit.GroupCommit;
import io.atelier.workshop.core.job.JobLeases.Lease;
import io.atelier.workshop.core.job.TestKind.Run;
import io.atelier.workshop.support.Database;
import io.atelier.workshop.support.Room;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.transaction.Status;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class JobRunnerTest {
  private static final String STATE = "concat_ws(' ', attempts, failed_at is not null, last_error)";

  @Inject JobLeases leases;
  @Inject JobGauges gauges;
  @Inject GroupCommit groupCommit;
  @Inject MeterRegistry meters;

  private final TestKind jobs = new TestKind();
  private final CountDownLatch release = new CountDownLatch(1);

  @AfterEach
  void stop() {
    release.countDown();
    jobs.close();
  }

  @Test
  void twoRunnersShareTheJobsAndRunEachOnce() {
    List<UUID> ids = jobs.add(workshop(), numbered("job", 60));
    jobs.start(text -> release.await());
    jobs.start(text -> release.await());
    jobs.awaitRuns(4);
    release.countDown();

    jobs.awaitStored("id");
    assertThat(jobs.runs).map(Run::jobId).containsExactlyInAnyOrderElementsOf(ids);
    assertThat(jobs.runs.stream().map(Run::runner).distinct()).hasSize(2);
    assertThat(ended("done")).isEqualTo(60);
  }

  @Test
  void aRunningJobHoldsNeitherATransactionNorItsWorkshop() {
    UUID workshopId = workshop();
    CompletableFuture<Integer> status = new CompletableFuture<>();
    jobs.add(workshopId, "slow");
    jobs.start(
        text -> {
          status.complete(QuarkusTransaction.getStatus());
          release.await();
        });
    jobs.awaitRuns(1);

    assertThat(status.join()).isEqualTo(Status.STATUS_NO_TRANSACTION);
    groupCommit
        .submit(
            workshopId,
            commit -> {
              commit.deleteWorkshop();
              return true;
            })
        .join();
    assertThat(jobs.stored("id")).isEmpty();
  }

  @Test
  void aFailedJobWaitsLongerEachTimeKeepsItsIdAndEndsAsADeadLetter() {
    UUID id = jobs.add(null, "failing").get(0);
    JobPolicy slowRetries = TestKind.policy(Duration.ofMinutes(1), Duration.ofHours(1));
    TestKind.Work failing =
        text -> {
          throw new IOException("A secret");
        };
    jobs.start(slowRetries, failing);
    jobs.start(slowRetries, failing);

    jobs.awaitStored("attempts || ' ' || (due_at - now() between '29 min' and '60 min')", "1 true");
    jobs.makeDue();
    jobs.awaitStored(
        "attempts || ' ' || (due_at - now() between '59 min' and '120 min')", "2 true");
    jobs.makeDue();

    jobs.awaitStored(STATE, "3 t java.io.IOException");
    assertThat(jobs.runs).map(Run::jobId).containsExactly(id, id, id);
    assertThat(List.of(ended("retry"), ended("dead"))).containsExactly(2L, 1L);
  }

  @Test
  void aPermanentFailureIsNotTriedAgainAndItsMessageIsCutToOneStorableLine() {
    jobs.add(null, "bounced");
    jobs.start(
        text -> {
          throw JobFailure.permanent("No\0such\nbox" + "x".repeat(1_000));
        });

    jobs.awaitStored(STATE, "1 t No such box" + "x".repeat(489));
  }

  @Test
  void aPayloadThatCannotBeReadEndsAsADeadLetterThatDoesNotQuoteIt() {
    jobs.add(null, "replaced");
    Database.update("update jobs set payload = '{secret' where kind = ?", jobs.kind.name());
    jobs.start(text -> {});

    jobs.awaitStored(STATE, "3 t This version cannot read the payload.");
  }

  @Test
  void theJobOfAKilledReplicaRunsElsewhereOnceItsLeaseIsOver() {
    UUID id = jobs.add(null, "orphan").get(0);
    Lease lost = take();
    jobs.add(null, "later");
    jobs.start(text -> holdUnless(text.equals("later")));
    jobs.awaitStored("id", id.toString());
    assertThat(jobs.texts()).containsExactly("later");

    jobs.makeDue();
    jobs.awaitRuns(2);
    // The replica was only frozen, and now reports.
    leases.giveUp(lost, 1, "Too late");
    leases.retryAfter(lost, Duration.ZERO, "Too late");
    leases.giveBack(lost);

    assertThat(jobs.runs.get(1).jobId()).isEqualTo(id);
    assertThat(jobs.stored(STATE)).containsExactly("2 f");
    release.countDown();
    jobs.awaitStored("id");
  }

  @Test
  void aJobThatKillsEveryReplicaEndsAsADeadLetter() {
    jobs.add(null, "fatal");
    for (int i = 0; i < TestKind.ATTEMPTS; i++) {
      take();
      jobs.makeDue();
    }
    jobs.start(text -> {});

    jobs.awaitStored(STATE, "3 t The replica that ran the last attempt did not report back.");
    assertThat(jobs.runs).isEmpty();
  }

  @Test
  void anAttemptIsInterruptedWhenItsTimeIsUp() {
    Semaphore interrupts = new Semaphore(0);
    jobs.add(null, "hanging");
    jobs.start(
        TestKind.policy(Duration.ofMillis(500), Duration.ofHours(1)),
        text -> {
          try {
            release.await();
          } catch (InterruptedException e) {
            interrupts.release();
          }
        });

    jobs.awaitStored(STATE, "1 f It took longer than 500 ms.");
    await().until(interrupts::tryAcquire);
  }

  @Test
  void aWorkshopWhoseJobsHangTakesHalfOfTheThreads() {
    jobs.add(workshop(), numbered("hanging", 10));
    jobs.start(text -> holdUnless(text.equals("other")));
    jobs.awaitRuns(2);

    jobs.add(workshop(), "other");

    await().until(() -> jobs.texts().contains("other") && jobs.stored("id").size() == 10);
    assertThat(jobs.runs).hasSize(3);
  }

  @Test
  void twoWorkshopsWhoseJobsHangLeaveAThreadToTheOthers() {
    List.of(workshop(), workshop()).forEach(id -> jobs.add(id, numbered("hanging", 5)));
    jobs.start(text -> holdUnless(text.equals("other")));
    jobs.awaitRuns(3);

    jobs.add(workshop(), "other");

    await().until(() -> jobs.texts().contains("other") && jobs.stored("id").size() == 10);
    assertThat(jobs.runs).hasSize(4);
  }

  @Test
  void aKindWhoseThreadsAreAllTakenRunsNoMoreAndHoldsUpNoOtherKind() {
    List.of(workshop(), workshop(), workshop(), workshop(), workshop())
        .forEach(id -> jobs.add(id, numbered("hanging", 3)));
    jobs.start(text -> release.await());
    jobs.awaitRuns(4);

    try (TestKind other = new TestKind()) {
      other.add(null, "quick");
      other.start(text -> {});
      other.awaitStored("id");
    }

    assertThat(jobs.stored("attempts")).filteredOn("1"::equals).hasSize(4);
  }

  @Test
  void workshopsTakeTurnsHoweverLongTheirQueues() {
    List<UUID> queues = List.of(workshop(), workshop(), workshop());
    queues.forEach(id -> jobs.add(id, numbered("job", 3)));

    UUID last = null;
    for (int round = 0; round < 3; round++) {
      List<UUID> served = new ArrayList<>();
      while (served.size() < queues.size()) {
        last =
            leases
                .take(jobs.kind.name(), last, List.of(), Duration.ofMinutes(1))
                .orElseThrow()
                .queue();
        served.add(last);
      }
      assertThat(served).containsExactlyInAnyOrderElementsOf(queues);
    }
  }

  @Test
  void aStoppingRunnerFinishesWhatItRunsAndTakesNothingMore() {
    jobs.add(null, numbered("job", 3));
    JobRunner runner = jobs.start(text -> release.await());
    jobs.awaitRuns(2);

    runner.stopTaking();
    release.countDown();
    TestKind.stop(runner, Duration.ofMinutes(1));

    assertThat(jobs.stored(STATE)).containsExactly("0 f");
  }

  @Test
  void whatOutlastsTheDrainGoesToAnotherRunnerWithoutLosingAnAttempt() {
    jobs.add(null, "slow");
    JobRunner stopping = jobs.start(text -> release.await());
    jobs.awaitRuns(1);

    TestKind.stop(stopping, Duration.ZERO);

    assertThat(jobs.stored(STATE)).containsExactly("0 f");
    jobs.start(text -> {});
    jobs.awaitStored("id");
  }

  @Test
  void anUnknownKindIsLeftAloneAndShowsAsOverdue() {
    jobs.add(null, "from a newer version");
    Database.update(
        "update jobs set due_at = now() - interval '1 hour' where kind = ?", jobs.kind.name());
    try (TestKind known = new TestKind()) {
      known.add(null, "known");
      known.start(text -> {});
      known.awaitStored("id");
    }

    assertThat(jobs.stored(STATE)).containsExactly("0 f");
    await()
        .until(
            () -> {
              gauges.refresh();
              return meters.get("atelier.jobs.overdue.seconds").gauge().value() >= 3_600;
            });
  }

  private void holdUnless(boolean quick) throws InterruptedException {
    if (!quick) {
      release.await();
    }
  }

  /** As a replica does that is killed at once. */
  private Lease take() {
    return leases.take(jobs.kind.name(), null, List.of(), Duration.ofHours(1)).orElseThrow();
  }

  private long ended(String result) {
    return (long) jobs.meters.get("atelier.job.attempts").tag("result", result).counter().count();
  }

  private static UUID workshop() {
    return UUID.fromString(Room.empty().id);
  }

  private static String[] numbered(String text, int count) {
    return IntStream.range(0, count).mapToObj(i -> text + " " + i).toArray(String[]::new);
  }
}
