package io.atelier.realtime.hub;

import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Role;
import io.atelier.protocol.internal.Admissions;
import io.atelier.protocol.internal.CommandBatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a room paces itself once one pass over its sockets takes a while. */
class LargeRoomTest {
  private final Simulation simulation = new Simulation(new Random(1), 1 << 20, 256 << 10, 4);

  private List<FakeSocket> fill(int people) {
    List<FakeSocket> clients =
        Stream.generate(
                () -> simulation.connect(simulation.room.addParticipant(Role.ATTENDEE), null))
            .limit(people)
            .toList();
    simulation.run(2_000);
    clients.forEach(FakeSocket::forget);
    return clients;
  }

  @Test
  void thoseWhoseTurnComesLaterGetWhatHasComeMeanwhileInTheSameWrite() {
    List<FakeSocket> clients = fill(300);
    simulation.hub.offer(simulation.room.append(Audience.EVERYONE, "first"));
    while (clients.stream().filter(client -> !client.writes.isEmpty()).count() < 30) {
      simulation.step(simulation.nowMs());
    }

    simulation.hub.offer(simulation.room.append(Audience.EVERYONE, "second"));
    simulation.run(100);

    assertThat(clients)
        .allMatch(client -> client.sequencedFrames().equals(List.of("message 1", "message 2")));
    assertThat(clients).filteredOn(client -> client.writes.size() == 1).hasSizeGreaterThan(200);
  }

  @Test
  void theFirstCommandLeavesAtOnceAndTheNextGatherForAMillisecondEachHundredPeople() {
    fill(1_000);
    simulation.callMs = 2;

    for (int ms = 0; ms < 100; ms++) {
      simulation.hub.submit(new CommandBatch.Forwarded("ada", "connection", ms, "text"), null, 10);
      assertThat(simulation.batches).isNotEmpty();
      simulation.run(1);
    }
    simulation.run(100);

    assertThat(simulation.batches).hasSizeBetween(10, 11);
    assertThat(simulation.batches.stream().mapToInt(batch -> batch.commands().size()).sum())
        .isEqualTo(100);
  }

  @Test
  void aSteadyRushIsAdmittedInFewLoadsAndALoneArrivalAtOnce() {
    List<FakeSocket> clients = new ArrayList<>();
    for (int ms = 0; ms < 1_000; ms += 2) {
      clients.add(simulation.connect(simulation.room.addParticipant(Role.ATTENDEE), null));
      simulation.run(2);
    }
    simulation.run(300);

    assertThat(clients).allMatch(client -> !client.sequencedFrames().isEmpty());
    assertThat(simulation.calls).filteredOn("admissions"::equals).hasSizeBetween(8, 14);
    simulation.calls.clear();
    simulation.connect(simulation.room.addParticipant(Role.ATTENDEE), null);
    assertThat(simulation.calls).containsExactly("admissions");
  }

  @Test
  void aFullBatchOfArrivalsDoesNotWaitToGather() {
    simulation.callMs = 2;
    for (int i = 0; i <= 2 * Admissions.MAX_APPLICANTS; i++) {
      simulation.connect(simulation.room.addParticipant(Role.ATTENDEE), null);
    }

    simulation.run(40);

    assertThat(simulation.calls).filteredOn("admissions"::equals).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource({"900, 12", "1000, 6", "2000, 4", "9000, 3"})
  void aLargerRoomsCountIsFollowedAtFewerPolls(int online, int fetches) {
    fill(1);
    simulation.calls.clear();

    for (int poll = 0; poll < 12; poll++) {
      simulation.room.setOnline(
          IntStream.range(0, online + poll).mapToObj(Integer::toString).toList());
      simulation.pollHead();
      simulation.run(1_000);
    }

    assertThat(simulation.calls).filteredOn("presence"::equals).hasSize(fetches);
  }
}
