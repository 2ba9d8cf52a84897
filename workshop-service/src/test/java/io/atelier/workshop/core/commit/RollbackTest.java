package io.atelier.workshop.core.commit;

import static io.atelier.workshop.support.Room.ATTENDEE;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.Audience;
import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.PresenceSignals;
import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.alarm.Alarms;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.support.Database;
import io.atelier.workshop.support.LateRefusals;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What a refusal or a failed constraint leaves of a shared transaction. */
@QuarkusTest
class RollbackTest {
  private static final String TRACE = "trace-" + UUID.randomUUID();
  private static final String RETITLE = "update workshops set title = ? where id = ?";

  /** The foreign key from a seat to its user is checked at commit. */
  private static final String DEFERRED_VIOLATION =
      "update participants set user_id = gen_random_uuid() where id = ?";

  @Inject GroupCommit groupCommit;
  @Inject Transactions transactions;
  @Inject Participants participants;
  @Inject Session session;
  @Inject Alarms alarms;
  @Inject Sql sql;

  private Room room;
  private UUID id;
  private UUID ada;

  /** The row's id, as the change that runs ahead of each case has loaded it. */
  private UUID adasRow;

  @BeforeEach
  void open() {
    room = Room.staffed();
    id = UUID.fromString(room.id);
    ada = UUID.fromString(ATTENDEE.id());
  }

  @TestFactory
  Stream<DynamicTest> aRefusalAfterAChangeIsRolledBackAndItsNeighboursCommit() {
    return Stream.of(
        undone("the workshop", commit -> commit.workshop().title = TRACE),
        undone("a participant", commit -> commit.actor(ada).rename(TRACE)),
        undone("a loaded entity", commit -> session.find(Participant.class, adasRow).rename(TRACE)),
        undone(
            "a query's result", commit -> participants.seated(id, ada).orElseThrow().rename(TRACE)),
        undone(
            "a native query's result",
            commit -> participants.among(id, List.of(ada)).get(0).rename(TRACE)),
        undone("an entity loaded now", commit -> session.find(User.class, ada).name = TRACE),
        undone(
            "an entity that a query loads",
            commit ->
                participants
                    .seated(id, UUID.fromString(INSTRUCTOR.id()))
                    .orElseThrow()
                    .rename(TRACE)),
        undone(
            "a prefetched entity that a second query returns",
            commit -> {
              UUID otto = UUID.fromString(Room.OTHER.id());
              participants.seated(id, ada);
              commit.prefetch(List.of(otto));
              participants.seated(id, otto).orElseThrow().rename(TRACE);
            }),
        undone(
            "a flushed entity",
            commit -> {
              commit.actor(ada).rename(TRACE);
              session.flush();
            }),
        undone("a memo", commit -> commit.memo("ada", Participant.class, () -> null).rename(TRACE)),
        undone("a new entity", commit -> session.persist(User.named(TRACE, commit.now()))),
        undone("a removed entity", commit -> session.remove(commit.actor(ada))),
        undone("an update", commit -> sql.update(RETITLE, TRACE, id)),
        undone(
            "a write that returns",
            commit -> sql.list(RETITLE + " returning id", row -> 1, TRACE, id)),
        undone(
            "a write in a with",
            commit ->
                sql.list("with w as (" + RETITLE + ") select where false", row -> 1, TRACE, id)),
        undone("an alarm", commit -> alarms.soon(commit, "unknown", TRACE)),
        undone("a buffer", commit -> commit.atEnd(() -> sql.update(RETITLE, TRACE, id))),
        undone(
            "a signal",
            commit -> commit.signal(Audience.STAFF, new PresenceSignals.Left(List.of(), 0))),
        undone("a deletion", Commit::deleteWorkshop));
  }

  private DynamicTest undone(String name, Consumer<Commit> change) {
    return dynamicTest(
        name,
        () -> {
          int revision = revision();

          refuseBetweenTwoChanges(change);

          assertThat(LateRefusals.takeCount()).isOne();
          assertThat(Database.tablesHolding(TRACE)).isEmpty();
          assertThat(revision()).isEqualTo(revision + 2);
          room.snapshot(ATTENDEE);
        });
  }

  @Test
  void aRefusalThatOnlyReadOrPaidTheRateLimitLeavesTheTransactionToCommit() {
    List<Long> transactionIds =
        refuseBetweenTwoChanges(
            commit -> {
              commit.actor(ada).commandsPaidUntil = commit.now().plusSeconds(3_600);
              session.persist(participants.seated(id, ada).orElseThrow());
              sql.list("select from workshops where id = ? for update skip locked", row -> 1, id);
              sql.update(RETITLE, TRACE, UUID.randomUUID());
            });

    assertThat(transactionIds.stream().distinct()).hasSize(1);
    room.command(ATTENDEE, "chat", "content", "Too soon").refused(ErrorCode.RATE_LIMITED);
  }

  @Test
  void aConstraintThatFailsAtCommitFailsOnlyItsOwnChange() {
    int revision = revision();

    List<CompletableFuture<Long>> answers =
        betweenTwoChanges(commit -> sql.update(DEFERRED_VIOLATION, adasRow));

    assertThat(codeOf(answers.get(1))).isEqualTo(ErrorCode.INTERNAL_ERROR);
    assertThat(List.of(answers.get(0).join(), answers.get(2).join())).doesNotHaveDuplicates();
    assertThat(revision()).isEqualTo(revision + 2);
    room.snapshot(ATTENDEE);
  }

  @Test
  void ofASocketsCommandsOnlyTheOneThatADeferredTriggerRejectsFails() {
    Database.update(
        """
        create function reject() returns trigger language plpgsql as $$ begin raise 'no'; end $$;
        create constraint trigger rejecting after insert on messages initially deferred
          for each row when (new.content = 'Rejected at commit') execute function reject()
        """);
    try {
      List<JsonNode> replies =
          room.forward(
              INSTRUCTOR,
              "socket",
              Stream.of("Before", "Rejected at commit", "After")
                  .map(content -> Room.object("type", "chat", "content", content))
                  .toList());

      assertThat(Room.column(replies, "/type")).containsExactly("ack", "error", "ack");
      assertThat(replies.get(1).findValuesAsText("code")).containsExactly("internal_error");
      assertThat(Room.column(room.events(INSTRUCTOR, 0), "/payload/content"))
          .endsWith("Before", "After");
    } finally {
      Database.update("drop function reject cascade");
    }
  }

  @Test
  void aConnectionThatIsLostAtCommitIsStillAnOutage() {
    assertThatThrownBy(
            () ->
                transactions.run(
                    () -> {
                      int backend =
                          sql.list("select pg_backend_pid()", row -> row.getInt(1)).get(0);
                      transactions.run(
                          () ->
                              sql.list("select pg_terminate_backend(?, 5000)", row -> 1, backend));
                    }))
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo(ErrorCode.UNAVAILABLE));
  }

  /** Returns the transactions in which the two neighbours were stored. */
  private List<Long> refuseBetweenTwoChanges(Consumer<Commit> change) {
    List<CompletableFuture<Long>> answers =
        betweenTwoChanges(
            change.andThen(
                commit -> {
                  throw Refusal.invalid("content", "is noticed too late");
                }));
    assertThat(codeOf(answers.get(1))).isEqualTo(ErrorCode.INVALID_INPUT);
    return List.of(answers.get(0).join(), answers.get(2).join());
  }

  /** All three wait together. The first leaves entities loaded, changed and not yet written. */
  private List<CompletableFuture<Long>> betweenTwoChanges(Consumer<Commit> change) {
    CompletableFuture<Void> held = new CompletableFuture<>();
    CompletableFuture<Void> release = new CompletableFuture<>();
    var unused = groupCommit.submit(id, commit -> held.complete(null) && release.join() == null);
    held.join();
    List<CompletableFuture<Long>> answers =
        List.of(
            groupCommit.submit(id, this::neighbour),
            groupCommit.submit(
                id,
                commit -> {
                  // Also when it runs again alone, the entity was loaded before its own scope.
                  commit.memo("ada", Participant.class, () -> commit.actor(ada));
                  return commit.refusable(
                      () -> {
                        change.accept(commit);
                        return 0L;
                      });
                }),
            groupCommit.submit(id, this::neighbour));
    release.complete(null);
    return answers;
  }

  private long neighbour(Commit commit) {
    long transaction = sql.list("select txid_current()", row -> row.getLong(1)).get(0);
    Participant row = commit.actor(ada);
    adasRow = row.id;
    row.spokeAt = commit.now();
    commit.workshop().revision++;
    return transaction;
  }

  private int revision() {
    return groupCommit.submit(id, commit -> commit.workshop().revision).join();
  }

  private static ErrorCode codeOf(CompletableFuture<?> answer) {
    return answer
        .handle((result, failure) -> GroupCommit.refusalOf(requireNonNull(failure)).code())
        .join();
  }
}
