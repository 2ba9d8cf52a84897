package io.atelier.workshop.core.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.commit.Erasing;
import io.atelier.workshop.core.commit.GroupCommit;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.job.TestKind.Note;
import io.atelier.workshop.core.job.TestKind.Run;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Database;
import io.atelier.workshop.support.LateRefusals;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What is stored, and for how long. */
@QuarkusTest
class JobsTest {
  private static final String DEAD_LETTERS = "/admin/dead-letters";

  @Inject Jobs jobs;
  @Inject DeadLetters deadLetters;
  @Inject GroupCommit groupCommit;
  @Inject Transactions transactions;
  @Inject Event<Erasing> erasing;

  private final TestKind test = new TestKind();
  private Room room;
  private UUID id;

  @BeforeEach
  void open() {
    room = Room.empty();
    id = UUID.fromString(room.id);
  }

  @AfterEach
  void stop() {
    test.close();
  }

  @Test
  void aJobRunsOnlyAfterItsCommit() {
    JobRunner runner = test.start(text -> {});

    transactions.run(
        () -> {
          jobs.add(test.kind, id, Job.of(new Note("in the commit")));
          test.add(null, "committed meanwhile");
          runner.wake();
          test.awaitStored("id");
          assertThat(test.texts()).containsExactly("committed meanwhile");
        });

    test.awaitRuns(2);
    assertThat(test.texts()).endsWith("in the commit");
  }

  @Test
  void aRefusedChangeOrARolledBackTransactionStoresNoJob() {
    Runnable refusing =
        () -> {
          jobs.add(test.kind, id, Job.of(new Note("never")));
          throw Refusal.invalid("text", "is refused");
        };

    assertThatThrownBy(() -> transactions.run(refusing)).isInstanceOf(Refusal.class);
    assertThatThrownBy(() -> inCommit(refusing)).hasCauseInstanceOf(Refusal.class);

    assertThat(LateRefusals.takeCount()).isOne();
    assertThat(test.stored("id")).isEmpty();
  }

  @Test
  void aQueueIsBoundInLengthAndInBytesForEachWorkshop() {
    UUID other = UUID.fromString(Room.empty().id);
    test.add(id, Collections.nCopies(499, "short").toArray(String[]::new));
    String large = "é".repeat(32_000);
    test.add(other, Collections.nCopies(16, large).toArray(String[]::new));

    assertFull(() -> test.add(id, "two", "more"));
    assertFull(() -> test.add(other, large));

    test.add(id, large);
    test.add(other, "short");
    assertThat(test.stored("id")).hasSize(517);
  }

  @Test
  void aPayloadIsBoundInBytes() {
    assertThatThrownBy(() -> test.add(id, "é".repeat(Jobs.MAX_PAYLOAD_BYTES / 2)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aDeletedAccountTakesTheJobsAboutItEvenDeadLetters() {
    Client leaving = Client.register("Lea");
    UUID userId = UUID.fromString(leaving.id());
    UUID staying = UUID.fromString(Room.INSTRUCTOR.id());
    transactions.run(
        () -> {
          jobs.add(test.kind, null, Job.of(new Note("dead")).about(userId));
          jobs.add(test.kind, id, Job.of(new Note("both")).about(staying, userId));
          jobs.add(test.kind, id, Job.of(new Note("kept")).about(staying));
        });
    Database.update(
        "update jobs set failed_at = now(), dead_letter_number = 0 where kind = ? and workshop_id is null",
        test.kind.name());

    leaving.post("/auth/delete-account", Map.of("password", Client.PASSWORD)).ok();
    assertThat(test.stored("payload::json ->> 'text'")).containsExactly("kept");

    // As a commit does that comes before its workshop hears of the deletion.
    inCommit(() -> jobs.add(test.kind, id, Job.of(new Note("late")).about(userId)));
    groupCommit
        .submit(
            id,
            commit -> {
              erasing.fire(new Erasing(commit, userId));
              return true;
            })
        .join();
    assertThat(test.stored("payload::json ->> 'text'")).containsExactly("kept");
  }

  @Test
  void theAdminListsRetriesAndDiscardsDeadLettersButNoWaitingJob() {
    Client admin = Client.admin();
    AtomicBoolean mended = new AtomicBoolean();
    test.start(
        text -> {
          if (!mended.get()) {
            throw JobFailure.permanent("The server said no.");
          }
        });
    UUID first = test.add(id, "a secret").get(0);
    test.awaitStored("failed_at is not null", "t");
    UUID second = test.add(null, "a secret").get(0);
    test.awaitStored("failed_at is not null", "t", "t");

    JsonNode page = admin.get(DEAD_LETTERS + "?limit=1").ok();
    JsonNode next =
        admin.get(DEAD_LETTERS + "?limit=1&cursor=" + page.path("next_cursor").asText()).ok();
    assertThat(page.at("/items/0/id").asText()).isEqualTo(second.toString());
    assertThat(next.at("/items/0").properties())
        .map(member -> member.getKey() + "=" + member.getValue().asText())
        .contains(
            "id=" + first,
            "kind=" + test.kind.name(),
            "workshop_id=" + id,
            "attempts=1",
            "error=The server said no.")
        .noneMatch(member -> member.contains("secret"));

    mended.set(true);
    admin.send("DELETE", DEAD_LETTERS + "/" + second, null).ok();
    admin.post(DEAD_LETTERS + "/" + first + "/retry").ok();
    test.awaitStored("id");
    assertThat(test.runs).map(Run::jobId).containsExactly(first, second, first);

    try (TestKind idle = new TestKind()) {
      for (Object notDead : List.of(idle.add(id, "waiting").get(0), second, "no-id")) {
        admin.post(DEAD_LETTERS + "/" + notDead + "/retry").refused(ErrorCode.NOT_FOUND);
        admin.send("DELETE", DEAD_LETTERS + "/" + notDead, null).refused(ErrorCode.NOT_FOUND);
      }
    }
  }

  @Test
  void onlyTheLatestDeadLettersOfAKindAreKeptAndForThirtyDays() {
    JobRunner runner =
        test.start(
            text -> {
              throw JobFailure.permanent(text);
            });
    for (int i = 0; i < 7; i++) {
      String text = Integer.toString(i);
      test.add(id, text);
      runner.wake();
      await().until(() -> test.stored("last_error").contains(text));
    }
    assertThat(test.stored("last_error")).containsExactlyInAnyOrder("2", "3", "4", "5", "6");

    Database.update(
        "update jobs set failed_at = failed_at - make_interval(days => 27 + last_error::int, hours => -1) where kind = ?",
        test.kind.name());
    deadLetters.sweep();
    assertThat(test.stored("last_error")).containsExactlyInAnyOrder("2", "3");
  }

  private void inCommit(Runnable change) {
    groupCommit
        .submit(
            id,
            commit -> {
              change.run();
              return true;
            })
        .join();
  }

  private static void assertFull(Runnable adding) {
    assertThatThrownBy(adding::run)
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal -> assertThat(refusal.code()).isEqualTo(ErrorCode.LIMIT_REACHED));
  }
}
