package io.atelier.realtime.hub;

import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.protocol.Role;
import io.atelier.protocol.internal.CommandBatch;
import io.atelier.protocol.internal.CommandBatch.Forwarded;
import io.vertx.core.Future;
import java.util.List;
import org.junit.jupiter.api.Test;

class CommandQueueTest {
  private final Simulation simulation = new Simulation();
  private long submitted;

  @Test
  void commandsGatherBehindTheBatchInFlightAndKeepTheirOrder() {
    for (int i = 0; i < 300; i++) {
      submit(10);
    }
    simulation.run(1_000);

    assertThat(simulation.batches)
        .extracting(batch -> batch.commands().size())
        .containsExactly(1, 256, 43);
    assertThat(simulation.batches.stream().flatMap(batch -> batch.commands().stream()))
        .extracting(Forwarded::number)
        .isSorted();
  }

  @Test
  void aBatchIsBoundedInBytes() {
    for (int i = 0; i < 6; i++) {
      submit(CommandBatch.MAX_TEXT_BYTES / 4);
    }
    simulation.run(1_000);

    assertThat(simulation.batches)
        .extracting(batch -> batch.commands().size())
        .containsExactly(1, 4, 1);
  }

  @Test
  void whenCallsHangEveryCommandIsAnsweredWithinFiveSeconds() {
    simulation.callMs = 60_000;
    Future<Answer> inFlight = submit(10);
    Future<Answer> queued = submit(10);

    for (int ms = 250; ms < 5_000; ms += 250) {
      simulation.run(250);
      simulation.hub.tick();
    }

    assertThat(List.of(inFlight, queued))
        .allSatisfy(
            answer -> assertThat(answer.result().frame()).contains("\"retryable\":true", "\"c1\""));
    simulation.run(200_000);
    assertThat(simulation.batches).as("what was refused in the queue is never sent").hasSize(1);
  }

  @Test
  void aRoomThatIsASecondBehindRefusesFurtherCommandsAtOnceUntilItCatchesUp() {
    simulation.callMs = 1_500;
    for (int i = 0; i <= CommandBatch.MAX_COMMANDS; i++) {
      submit(10);
    }
    simulation.run(900);
    Future<Answer> inTime = submit(10);
    simulation.run(200);

    assertThat(submit(10).result().frame()).contains("overloaded", "retry_after_ms");

    simulation.run(20_000);
    assertThat(inTime.result().result()).isEqualTo(Answer.ACK);
    assertThat(simulation.batches)
        .extracting(batch -> batch.commands().size())
        .containsExactly(1, 256, 1);
    assertThat(submit(10).isComplete()).isFalse();
  }

  @Test
  void anAckFindsItsEventWithoutTheStreamOrAPoll() {
    FakeSocket client = simulation.join(simulation.room.addParticipant(Role.ATTENDEE));

    Future<Answer> answer = submit(10);
    simulation.run(500);

    assertThat(answer.result().result()).isEqualTo(Answer.ACK);
    assertThat(client.sequencedFrames()).containsExactly("message 1");
  }

  private Future<Answer> submit(int bytes) {
    return simulation.hub.submit(
        new Forwarded("ada", "connection", ++submitted, "text"), "c1", bytes);
  }
}
