package io.atelier.realtime.hub;

import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Role;
import io.atelier.protocol.RoomSignal;
import io.atelier.protocol.internal.Signal;
import io.atelier.protocol.schema.WireName;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SignalsTest {
  @WireName("reactions")
  record Reactions(Map<String, Long> counts) implements RoomSignal.Summed {}

  @WireName("pace")
  record Pace(Map<String, Long> counts) implements RoomSignal.Summed {}

  @WireName("pointer")
  record Pointer(int x) implements RoomSignal {}

  private final Simulation simulation = new Simulation();

  @Test
  void countsAreSummedAndNoneIsLost() {
    FakeSocket client = simulation.join(simulation.room.addParticipant(Role.ATTENDEE));

    for (int i = 0; i < 1_000; i++) {
      simulation.hub.offer(
          Signal.of(Audience.EVERYONE, new Reactions(Map.of(i % 4 == 0 ? "clap" : "heart", 1L))));
      simulation.run(1);
    }
    simulation.run(1_000);

    assertThat(client.frames()).hasSizeBetween(4, 5).noneMatch(frame -> frame.has("seq"));
    assertThat(sum(client, "clap")).isEqualTo(250);
    assertThat(sum(client, "heart")).isEqualTo(750);
  }

  @Test
  void ofPayloadsTheFirstGoesAtOnceAndThenOnlyTheLatest() {
    FakeSocket client = simulation.join(simulation.room.addParticipant(Role.ATTENDEE));

    for (int x = 1; x <= 9; x++) {
      simulation.hub.offer(Signal.of(Audience.EVERYONE, new Pointer(x)));
    }
    simulation.run(1_000);

    assertThat(client.frames()).map(frame -> frame.at("/payload/x").asInt()).containsExactly(1, 9);
  }

  @Test
  void aSignalReachesItsAudienceOnceAndSkipsACongestedSocket() {
    FakeSocket sender = simulation.join(simulation.room.addParticipant(Role.INSTRUCTOR));
    FakeSocket named = simulation.join(simulation.room.addParticipant(Role.MODERATOR));
    FakeSocket congested = simulation.join(simulation.room.addParticipant(Role.MODERATOR));
    FakeSocket attendee = simulation.join(simulation.room.addParticipant(Role.ATTENDEE));
    congested.setCongested(true);

    Audience audience =
        Audience.ofUsers(Set.of(named.userId)).and(Role.STAFF).except(sender.userId);
    simulation.hub.offer(Signal.of(audience, new Pace(Map.of("slower", 1L))));
    simulation.run(1_000);

    assertThat(sum(named, "slower")).isEqualTo(1);
    assertThat(List.of(sender, congested, attendee)).allMatch(client -> client.writes.isEmpty());
  }

  private static int sum(FakeSocket client, String name) {
    return client.frames().stream().mapToInt(it -> it.at("/payload/counts/" + name).asInt()).sum();
  }
}
