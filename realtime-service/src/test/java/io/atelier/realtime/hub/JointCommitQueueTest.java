package io.atelier.realtime.hub;

import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.internal.CommandBatch;
import io.atelier.protocol.internal.CommandBatch.Forwarded;
import io.atelier.protocol.internal.JointBatch;
import io.vertx.core.Future;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JointCommitQueueTest {
  private final Simulation simulation = new Simulation();

  @Test
  void aLoneRoomNeverWaits() {
    simulation.callMs = 2;

    submit("a", 1).onSuccess(replies -> submit("a", 1));

    assertThat(simulation.calls).containsExactly("commands");
    simulation.run(3);
    assertThat(simulation.calls).containsExactly("commands", "commands");
  }

  @Test
  void roomsThatWaitTogetherShareBoundedCallsAndEachGetsItsOwnReplies() {
    List<Future<CommandBatch.Replies>> answers = submitRooms(1 + JointBatch.MAX_WORKSHOPS + 5);
    simulation.run(200);

    assertThat(simulation.jointBatches)
        .extracting(batch -> batch.workshops().size())
        .containsExactly(JointBatch.MAX_WORKSHOPS, 5);
    assertAnswered(answers);
  }

  @Test
  void aLargeBatchLeavesAtOnceByItself() {
    submit("a", 1);
    submit("b", 9);
    submit("c".repeat(5_000), 1);

    assertThat(simulation.calls).containsExactly("commands", "commands", "commands");
  }

  @Test
  void aRoomThatWasLeftOutIsSentByItself() {
    simulation.locked.add("room 2");

    List<Future<CommandBatch.Replies>> answers = submitRooms(4);
    simulation.run(200);

    assertThat(simulation.calls).containsExactly("commands", "joint commands", "commands");
    assertAnswered(answers);
  }

  @Test
  void aCallThatHangsHoldsUpOtherRoomsOnlyBriefly() {
    simulation.callMs = 60_000;
    submit("stuck", 1);
    simulation.callMs = 2;

    Future<CommandBatch.Replies> other = submit("other", 1);
    simulation.run(JointCommitQueue.MAX_WAIT_BEHIND_CALL.toMillis() + 5);

    assertThat(other.succeeded()).isTrue();
  }

  @Test
  void aReplicaWithoutTheRouteGetsEachBatchByItself() {
    simulation.jointRefusal = ErrorCode.NOT_FOUND;

    List<Future<CommandBatch.Replies>> answers = submitRooms(3);
    simulation.run(200);

    assertAnswered(answers);
  }

  @Test
  void anOverloadedReplicaIsNotAskedAgainForEachRoom() {
    simulation.jointRefusal = ErrorCode.OVERLOADED;

    List<Future<CommandBatch.Replies>> answers = submitRooms(3);
    simulation.run(200);

    assertThat(answers.subList(1, 3))
        .allMatch(answer -> Refusals.is(answer.cause(), ErrorCode.OVERLOADED));
    assertThat(simulation.batches).hasSize(1);
  }

  private static void assertAnswered(List<Future<CommandBatch.Replies>> answers) {
    for (int i = 0; i < answers.size(); i++) {
      assertThat(answers.get(i).result().frames())
          .singleElement()
          .asString()
          .contains("\"room " + i + "\"");
    }
  }

  private List<Future<CommandBatch.Replies>> submitRooms(int count) {
    return IntStream.range(0, count).mapToObj(i -> submit("room " + i, 1)).toList();
  }

  private Future<CommandBatch.Replies> submit(String room, int commands) {
    return simulation.commands.submit(
        room, new CommandBatch(Collections.nCopies(commands, new Forwarded("ada", "c", 1, room))));
  }
}
