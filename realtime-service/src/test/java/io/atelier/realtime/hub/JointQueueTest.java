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

class JointQueueTest {
  private final Simulation world = new Simulation();

  @Test
  void aLoneRoomNeverWaits() {
    world.callMs = 2;

    submit("a", 1).onSuccess(replies -> submit("a", 1));

    assertThat(world.calls).containsExactly("commands");
    world.run(3);
    assertThat(world.calls).containsExactly("commands", "commands");
  }

  @Test
  void roomsThatWaitTogetherShareBoundedCallsAndEachGetsItsOwnReplies() {
    List<Future<CommandBatch.Replies>> answers = submitRooms(1 + JointBatch.MAX_WORKSHOPS + 5);
    world.run(200);

    assertThat(world.jointBatches)
        .extracting(batch -> batch.workshops().size())
        .containsExactly(JointBatch.MAX_WORKSHOPS, 5);
    assertAnswered(answers);
  }

  @Test
  void aLargeBatchLeavesAtOnceByItself() {
    submit("a", 1);
    submit("b", 9);
    submit("c".repeat(5_000), 1);

    assertThat(world.calls).containsExactly("commands", "commands", "commands");
  }

  @Test
  void aRoomThatWasLeftOutIsSentByItself() {
    world.locked.add("room 2");

    List<Future<CommandBatch.Replies>> answers = submitRooms(4);
    world.run(200);

    assertThat(world.calls).containsExactly("commands", "joint commands", "commands");
    assertAnswered(answers);
  }

  @Test
  void aCallThatHangsHoldsUpOtherRoomsOnlyBriefly() {
    world.callMs = 60_000;
    submit("stuck", 1);
    world.callMs = 2;

    Future<CommandBatch.Replies> other = submit("other", 1);
    world.run(JointQueue.PATIENCE.toMillis() + 5);

    assertThat(other.succeeded()).isTrue();
  }

  @Test
  void aReplicaWithoutTheRouteGetsEachBatchByItself() {
    world.jointRefusal = ErrorCode.NOT_FOUND;

    List<Future<CommandBatch.Replies>> answers = submitRooms(3);
    world.run(200);

    assertAnswered(answers);
  }

  @Test
  void anOverloadedReplicaIsNotAskedAgainForEachRoom() {
    world.jointRefusal = ErrorCode.OVERLOADED;

    List<Future<CommandBatch.Replies>> answers = submitRooms(3);
    world.run(200);

    assertThat(answers.subList(1, 3))
        .allMatch(answer -> Refusals.is(answer.cause(), ErrorCode.OVERLOADED));
    assertThat(world.batches).hasSize(1);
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
    return world.commands.submit(
        room, new CommandBatch(Collections.nCopies(commands, new Forwarded("ada", "c", 1, room))));
  }
}
