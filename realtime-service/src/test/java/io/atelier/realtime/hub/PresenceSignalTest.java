package io.atelier.realtime.hub;

import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Role;
import io.atelier.protocol.internal.Presence;
import io.atelier.protocol.internal.Presence.Person;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PresenceSignalTest {
  private final Simulation simulation = new Simulation();
  private final FakeSocket client = simulation.join(simulation.room.addParticipant(Role.ATTENDEE));

  @Test
  void joinsAndLeavesAreBatched() {
    online(List.of("a", "b"));
    online(List.of("b", "c", "d"));

    assertThat(client.signals())
        .containsExactly("user_joined 2 [a, b]", "user_left 3 [a]", "user_joined 3 [c, d]");
  }

  @Test
  void presenceIsFetchedOnlyWhenItsVersionChanges() {
    online(List.of("a"));
    simulation.calls.clear();

    online(List.of("a"));

    assertThat(simulation.calls).containsExactly("heads");
  }

  @Test
  void aNewcomerGetsTheWholeListAfterTheFirstFrame() {
    online(List.of("a"));

    FakeSocket newcomer = simulation.connect(simulation.room.addParticipant(Role.ATTENDEE), null);
    simulation.run(200);

    assertThat(newcomer.frames().get(0).get("type").asText()).isEqualTo("snapshot");
    assertThat(newcomer.signals()).containsExactly("presence 1 [a]");
  }

  @Test
  void aSlowReaderMissesSignalsButNoEventAndThenGetsTheWholeList() {
    client.setCongested(true);
    online(List.of("a"));
    simulation.publish(simulation.room.append(Audience.EVERYONE, "text"), 0);
    online(List.of("b"));
    assertThat(client.sequencedFrames()).containsExactly("message 1");
    assertThat(client.signals()).isEmpty();

    client.setCongested(false);
    simulation.run(10);

    assertThat(client.signals()).containsExactly("presence 1 [b]");
  }

  @Test
  void aboveTwoHundredOnlyCountsGoOutAndTheListReturnsBelow() {
    online(crowd(201));
    online(crowd(250));
    online(crowd(240));
    assertThat(client.signals())
        .containsExactly(
            "user_joined 201 []", "presence 201 []", "user_joined 250 []", "user_left 240 []");
    client.forget();

    online(crowd(200));

    assertThat(client.signals()).containsExactly("presence 200 " + crowd(200));
  }

  @Test
  void aNewRoleOfSomeoneWhoStayedSendsTheWholeList() {
    Presence before = new Presence(1, 1, List.of(new Person("a", "Ada", Role.ATTENDEE)));
    Presence now = new Presence(2, 1, List.of(new Person("a", "Ada", Role.MODERATOR)));

    client.write(PresenceSignal.between("w", before, now).change());

    assertThat(client.signals()).containsExactly("presence 1 [a]");
    assertThat(client.frames().get(0).at("/payload/users/0/role").asText()).isEqualTo("moderator");
  }

  private void online(List<String> userIds) {
    simulation.room.setOnline(userIds);
    simulation.pollHead();
    simulation.run(200);
  }

  private static List<String> crowd(int size) {
    return IntStream.range(0, size).mapToObj(number -> "u" + (1000 + number)).toList();
  }
}
