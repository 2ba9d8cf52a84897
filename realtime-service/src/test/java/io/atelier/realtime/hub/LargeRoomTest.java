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
  private final Simulation world = new Simulation(new Random(1), 1 << 20, 256 << 10, 4);

  private List<Client> fill(int people) {
    List<Client> clients =
        Stream.generate(() -> world.connect(world.room.seat(Role.ATTENDEE), null))
            .limit(people)
            .toList();
    world.run(2_000);
    clients.forEach(Client::forget);
    return clients;
  }

  @Test
  void thoseWhoseTurnComesLaterGetWhatHasComeMeanwhileInTheSameWrite() {
    List<Client> clients = fill(300);
    world.hub.offer(world.room.append(Audience.EVERYONE, "first"));
    while (clients.stream().filter(client -> !client.writes.isEmpty()).count() < 30) {
      world.step(world.nowMs());
    }

    world.hub.offer(world.room.append(Audience.EVERYONE, "second"));
    world.run(100);

    assertThat(clients)
        .allMatch(client -> client.story().equals(List.of("message 1", "message 2")));
    assertThat(clients).filteredOn(client -> client.writes.size() == 1).hasSizeGreaterThan(200);
  }

  @Test
  void theFirstCommandLeavesAtOnceAndTheNextGatherForAMillisecondEachHundredPeople() {
    fill(1_000);
    world.callMs = 2;

    for (int ms = 0; ms < 100; ms++) {
      world.hub.submit(new CommandBatch.Forwarded("ada", "connection", ms, "text"), null, 10);
      assertThat(world.batches).isNotEmpty();
      world.run(1);
    }
    world.run(100);

    assertThat(world.batches).hasSizeBetween(10, 11);
    assertThat(world.batches.stream().mapToInt(batch -> batch.commands().size()).sum())
        .isEqualTo(100);
  }

  @Test
  void aSteadyRushIsAdmittedInFewLoadsAndALoneArrivalAtOnce() {
    List<Client> clients = new ArrayList<>();
    for (int ms = 0; ms < 1_000; ms += 2) {
      clients.add(world.connect(world.room.seat(Role.ATTENDEE), null));
      world.run(2);
    }
    world.run(300);

    assertThat(clients).allMatch(client -> !client.story().isEmpty());
    assertThat(world.calls).filteredOn("admissions"::equals).hasSizeBetween(8, 14);
    world.calls.clear();
    world.connect(world.room.seat(Role.ATTENDEE), null);
    assertThat(world.calls).containsExactly("admissions");
  }

  @Test
  void aFullBatchOfArrivalsDoesNotWaitToGather() {
    world.callMs = 2;
    for (int i = 0; i <= 2 * Admissions.MAX_APPLICANTS; i++) {
      world.connect(world.room.seat(Role.ATTENDEE), null);
    }

    world.run(40);

    assertThat(world.calls).filteredOn("admissions"::equals).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource({"900, 12", "1000, 6", "2000, 4", "9000, 3"})
  void aLargerRoomsCountIsFollowedAtFewerPolls(int online, int fetches) {
    fill(1);
    world.calls.clear();

    for (int poll = 0; poll < 12; poll++) {
      world.room.setOnline(IntStream.range(0, online + poll).mapToObj(Integer::toString).toList());
      world.pollHead();
      world.run(1_000);
    }

    assertThat(world.calls).filteredOn("presence"::equals).hasSize(fetches);
  }
}
