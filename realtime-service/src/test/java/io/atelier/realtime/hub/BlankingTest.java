package io.atelier.realtime.hub;

import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Role;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BlankingTest {
  private final Simulation simulation = new Simulation();

  @Test
  void aResumeNeverGetsDeletedTextEvenBeforeTheHubHearsOfTheDeletion() {
    FakeSocket live = simulation.join(simulation.room.addParticipant(Role.ATTENDEE));
    simulation.publish(simulation.room.append(Audience.EVERYONE, "secret"), 0);
    simulation.run(100);
    assertThat(live.frames().toString()).contains("secret");

    simulation.room.blank(1);
    FakeSocket late = simulation.connect(simulation.room.addParticipant(Role.ATTENDEE), 0L);
    simulation.run(1_000);

    assertThat(late.sequencedFrames()).containsExactly("resumed 0", "message 1", "message 2");
    assertThat(late.frames().toString()).doesNotContain("secret");
  }

  @Test
  void aFetchFromBeforeTheDeletionIsNotServedToSomeoneWhoCameAfterIt() {
    for (int delayMs = 0; delayMs < 200; delayMs += 5) {
      Simulation run = new Simulation(new Random(delayMs), 1 << 20, 256 << 10);
      run.room.append(Audience.EVERYONE, "secret");
      FakeSocket early = run.connect(run.room.addParticipant(Role.ATTENDEE), 0L);
      run.run(delayMs);

      run.room.blank(1);
      FakeSocket late = run.connect(run.room.addParticipant(Role.ATTENDEE), 0L);
      run.run(2_000);

      assertThat(late.frames().toString()).doesNotContain("secret");
      assertThat(List.of(early, late)).allMatch(client -> client.sequencedFrames().size() == 3);
    }
  }
}
