package io.atelier.workshop.core.commit;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.atelier.protocol.Audience;
import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.support.LateRefusals;
import io.atelier.workshop.support.Room;
import io.atelier.workshop.support.TestEvents;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class GroupCommitTest {
  @Inject GroupCommit groupCommit;
  @Inject Sql sql;

  private final CompletableFuture<Void> release = new CompletableFuture<>();
  private Room room;
  private UUID id;

  /** Keeps the workshop's lane busy until the test releases it. */
  @BeforeEach
  void holdTheLane() {
    room = Room.empty();
    id = UUID.fromString(room.id);
    CompletableFuture<Void> held = new CompletableFuture<>();
    var unused = groupCommit.submit(id, commit -> held.complete(null) && release.join() == null);
    held.join();
  }

  @AfterEach
  void releaseTheLane() {
    release.complete(null);
  }

  private CompletableFuture<Long> emit(int weight) {
    return groupCommit.submit(
        id,
        weight,
        commit -> {
          commit.emit(Audience.EVERYONE, new TestEvents.Plain());
          return sql.first("select txid_current()", row -> row.getLong(1)).orElseThrow();
        });
  }

  private static ErrorCode codeOf(CompletableFuture<?> answer) {
    return answer
        .handle((result, failure) -> GroupCommit.refusalOf(requireNonNull(failure)).code())
        .join();
  }

  @Test
  void changesThatWaitTogetherShareOneTransaction() {
    List<CompletableFuture<Long>> waiting = List.of(emit(1), emit(1), emit(1));
    release.complete(null);

    assertThat(waiting.stream().map(CompletableFuture::join).distinct()).hasSize(1);
    assertThat(room.head()).isEqualTo(3);
  }

  @Test
  void aFullLaneShedsItsOwnChangesAndNoOtherWorkshops() {
    CompletableFuture<Long> last = emit(512);

    assertThat(codeOf(emit(1))).isEqualTo(ErrorCode.OVERLOADED);
    assertThat(groupCommit.submit(UUID.fromString(Room.empty().id), commit -> "done").join())
        .isEqualTo("done");
    release.complete(null);
    assertThat(last.join()).isPositive();
  }

  @Test
  void aWorkshopThatIsASecondBehindRefusesFurtherChangesThoughItHasRoomForThem() {
    CompletableFuture<Long> backlog = emit(512);

    // A change without weight always fits.
    await().until(() -> emit(0).isCompletedExceptionally());

    assertThat(codeOf(emit(0))).isEqualTo(ErrorCode.OVERLOADED);
    release.complete(null);
    assertThat(backlog.join()).isPositive();
  }

  @Test
  void aChangePastItsDeadlineIsAnsweredAndNeverRun() {
    assertThat(codeOf(emit(1))).isEqualTo(ErrorCode.UNAVAILABLE);
    release.complete(null);

    assertThat(groupCommit.submit(id, commit -> commit.workshop().headSeq).join()).isZero();
  }

  @Test
  void aRefusalAfterAnEventIsRolledBack() {
    CompletableFuture<Object> careless =
        groupCommit.submit(
            id,
            commit -> {
              commit.emit(Audience.EVERYONE, new TestEvents.Plain());
              throw Refusal.invalid("content", "is noticed too late");
            });
    CompletableFuture<Long> innocent = emit(1);
    release.complete(null);

    assertThat(codeOf(careless)).isEqualTo(ErrorCode.INVALID_INPUT);
    assertThat(LateRefusals.takeCount()).isOne();
    assertThat(innocent.join()).isPositive();
    assertThat(room.head()).isEqualTo(1);
  }

  @Test
  void aChangeBehindADeletionFindsNoWorkshop() {
    CompletableFuture<Long> before = emit(1);
    CompletableFuture<Boolean> deletion =
        groupCommit.submit(
            id,
            commit -> {
              commit.deleteWorkshop();
              return true;
            });
    CompletableFuture<Long> after = emit(1);
    release.complete(null);

    assertThat(before.join()).isPositive();
    assertThat(deletion.join()).isTrue();
    assertThat(codeOf(after)).isEqualTo(ErrorCode.NOT_FOUND);
  }
}
