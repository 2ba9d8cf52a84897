package io.atelier.realtime.hub;

import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Role;
import io.atelier.protocol.Viewer;
import io.atelier.protocol.internal.EventPage;
import io.atelier.protocol.internal.LoggedEvent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/**
 * The promise itself: whatever the stream, the calls and the threads do, each client gets exactly
 * its events, once each, in the log's order.
 */
class OrderingTest {
  private static final List<String> USERS = List.of("ada", "bo", "cy", "di");

  private final Map<String, TreeMap<Long, Role>> roles = new HashMap<>();
  private final List<FakeSocket> clients = new ArrayList<>();
  private Random random;
  private Simulation simulation;

  @Property(seed = "1", tries = 200, shrinking = ShrinkingMode.OFF)
  void liveEventsSurviveRepeatsGapsAndReordering(@ForAll long seed) {
    begin(seed);
    USERS.forEach(userId -> clients.add(simulation.connect(userId, null)));
    simulation.run(200);

    play(this::commit);
  }

  @Property(seed = "2", tries = 300, shrinking = ShrinkingMode.OFF)
  void aReplayHandsOverToLiveWithNoGapAndNoRepeat(@ForAll long seed) {
    begin(seed);

    play(this::commit, this::commit, this::commit, this::connect, this::stallOrRelease);
  }

  @Property(seed = "3", tries = 300, shrinking = ShrinkingMode.OFF)
  void noEventIsJudgedByARoleThatItsReaderNoLongerHad(@ForAll long seed) {
    begin(seed);

    play(this::commit, this::commit, this::changeRole, this::connect, this::stallOrRelease);
  }

  private void begin(long seed) {
    random = new Random(seed);
    // From a buffer that holds nothing, and one event a write, to room for everything.
    simulation = new Simulation(random, 1L << random.nextInt(18), 1 << (6 + random.nextInt(8)));
    clients.clear();
    for (String userId : USERS) {
      Role role = pick(List.of(Role.values()));
      simulation.room.addParticipant(new Viewer(userId, "Ada", role));
      roles.put(userId, new TreeMap<>(Map.of(0L, role)));
    }
  }

  private void play(Runnable... moves) {
    simulation.failureRate = 0.15;
    for (int i = 0; i < 100; i++) {
      pick(List.of(moves)).run();
      if (random.nextInt(20) == 0) {
        simulation.pollHead();
        simulation.hub.tick();
      }
      long untilMs = simulation.nowMs() + random.nextInt(60);
      for (int steps = random.nextInt(20); steps > 0 && simulation.step(untilMs); steps--) {}
    }

    simulation.failureRate = 0;
    clients.forEach(client -> client.setCongested(false));
    for (int i = 0; i < 3; i++) {
      simulation.run(2_000);
      simulation.pollHead();
    }
    List<FakeSocket> admitted = clients.stream().filter(FakeSocket::isOpen).toList();
    assertThat(admitted).isNotEmpty();
    admitted.forEach(this::assertSawExactlyItsEvents);
  }

  private void commit() {
    Audience audience =
        switch (random.nextInt(12)) {
          case 0, 1 -> Audience.STAFF;
          case 2 -> Audience.ofUsers(Set.of(pick(USERS)));
          case 3 -> Audience.ofUsers(Set.of(pick(USERS))).and(Role.INSTRUCTORS);
          case 4 -> Audience.EVERYONE.except(pick(USERS));
          case 5 ->
              new Audience(Set.of(), null, null, Set.of(), "connection of " + pick(USERS), null);
          default -> Audience.EVERYONE;
        };
    publishBadly(simulation.room.append(audience, "text"));
  }

  private void changeRole() {
    String userId = pick(USERS);
    Role role = pick(List.of(Role.values()));
    EventPage page = simulation.room.changeRole(userId, role);
    roles.get(userId).put(page.head(), role);
    publishBadly(page);
  }

  /** Never, once or twice; at once or late; alone or with some of the events before it. */
  private void publishBadly(EventPage page) {
    for (int copies = pick(List.of(0, 1, 1, 1, 1, 1, 2)); copies > 0; copies--) {
      long after = Math.max(0, page.head() - 1 - random.nextInt(3));
      simulation.publish(
          simulation.room.events(after, 3), random.nextBoolean() ? 0 : random.nextInt(300));
    }
  }

  private void connect() {
    long after = random.nextInt((int) simulation.room.head().seq() + 1);
    clients.add(simulation.connect(pick(USERS), random.nextInt(4) == 0 ? null : after));
  }

  private void stallOrRelease() {
    if (!clients.isEmpty()) {
      pick(clients).setCongested(random.nextBoolean());
    }
  }

  /** Walks the log as the client should have. Only a snapshot's {@code seq} is taken from it. */
  private void assertSawExactlyItsEvents(FakeSocket client) {
    List<String> seen = client.sequencedFrames();
    assertThat(seen.get(0)).matches("(snapshot|resumed) \\d+");
    List<String> expected = new ArrayList<>(List.of(seen.get(0)));
    long cursor = seqOf(seen.get(0));
    for (LoggedEvent event : simulation.room.log()) {
      if (event.seq() <= cursor) {
        continue;
      }
      Role role = roles.get(client.userId).lowerEntry(event.seq()).getValue();
      Viewer viewer = new Viewer(client.userId, "Ada", role);
      if (event.audience().includes(viewer, "connection of " + client.userId)) {
        expected.add("message " + event.seq());
      }
      if (event.viewChanges().contains(client.userId)) {
        assertThat(seen).hasSizeGreaterThan(expected.size());
        cursor = Math.max(event.seq(), seqOf(seen.get(expected.size())));
        expected.add("snapshot " + cursor);
      }
    }
    assertThat(seen).isEqualTo(expected);
    assertThat(client.closedWith).isNull();
  }

  private static long seqOf(String frame) {
    return Long.parseLong(frame.substring(frame.indexOf(' ') + 1));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
