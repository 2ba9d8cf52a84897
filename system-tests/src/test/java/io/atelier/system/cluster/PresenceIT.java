package io.atelier.system.cluster;

import static io.atelier.system.harness.Waits.eventually;
import static io.atelier.system.harness.Waits.throughout;
import static io.atelier.system.harness.Waits.within;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.launcher.ServiceKind;
import io.atelier.system.harness.Cluster;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.RoomSocket;
import io.atelier.system.harness.SharedCluster;
import io.atelier.system.harness.Workshop;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedCluster.class)
class PresenceIT {
  private final Cluster cluster;
  private final Person instructor;
  private final Workshop workshop;
  private final RoomSocket watcher;

  PresenceIT(Cluster cluster) {
    this.cluster = cluster;
    instructor = cluster.site().register("Instructor");
    workshop = instructor.createWorkshop();
    watcher = instructor.enter(workshop);
  }

  @Test
  @Tag("fault")
  void aDeadNodesPeopleAreGoneWithinThirtySeconds() {
    int watchersNode = cluster.socketsByNode().indexOf(1);
    Map<String, RoomSocket> guests = enterUntilBothNodesHaveGuests(watchersNode);
    awaitEveryoneSees(guests.keySet());

    cluster.replicas(ServiceKind.REALTIME).get(1 - watchersNode).kill();

    within(Duration.ofSeconds(30), "the dead node's people to go")
        .untilAsserted(
            () -> {
              List<String> left =
                  guests.keySet().stream().filter(name -> guests.get(name).isOpen()).toList();
              assertThat(left).hasSizeLessThan(guests.size());
              assertEveryoneSees(left);
            });
  }

  @Test
  @Tag("fault")
  void presenceOutlivesAWipedRedis() throws IOException {
    Map<String, RoomSocket> guests =
        enterUntilBothNodesHaveGuests(cluster.socketsByNode().indexOf(1));
    awaitEveryoneSees(guests.keySet());

    cluster.redis().kill();
    cluster.redis().start();
    guests.put("Latecomer", cluster.site().guest(workshop, "Latecomer").enter(workshop));

    awaitEveryoneSees(guests.keySet());
    assertThat(watcher.frames("user_left")).isEmpty();
    Person admin = cluster.admin();
    eventually("the operator's counts")
        .untilAsserted(
            () -> {
              JsonNode stats = admin.get("admin/stats").expect(200);
              assertThat(stats.path("connections").asInt()).isEqualTo(guests.size() + 1);
              assertThat(stats.path("people").asInt()).isGreaterThan(guests.size());
            });
  }

  @Test
  void neitherAQuickReconnectNorClosingOneOfTwoDevicesShowsALeave() {
    Person reconnecting = cluster.site().guest(workshop, "Reconnecting");
    Person twoDevices = cluster.site().guest(workshop, "Two devices");
    RoomSocket dropped = reconnecting.enter(workshop);
    RoomSocket phone = twoDevices.enter(workshop);
    twoDevices.enter(workshop);
    RoomSocket leaving = cluster.site().guest(workshop, "Leaving").enter(workshop);
    awaitEveryoneSees(List.of("Reconnecting", "Two devices", "Leaving"));

    dropped.close();
    phone.close();
    throughout(Duration.ofSeconds(1), () -> assertThat(watcher.frames("user_left")).isEmpty());
    reconnecting.resume(workshop, 0).await("resumed");
    // This one goes last, so any leave of the others would be shown no later than theirs.
    leaving.close();

    awaitEveryoneSees(List.of("Reconnecting", "Two devices"));
    assertThat(watcher.frames("user_left").flatMap(PresenceIT::names)).containsExactly("Leaving");
    assertThat(instructor.list(workshop.path("attendance")))
        .extracting(
            stay -> stay.path("name").asText() + (stay.hasNonNull("departed_at") ? " (gone)" : ""))
        .containsExactlyInAnyOrder("Instructor", "Reconnecting", "Two devices", "Leaving (gone)");
  }

  private Map<String, RoomSocket> enterUntilBothNodesHaveGuests(int watchersNode) {
    Map<String, RoomSocket> guests = new HashMap<>();
    eventually("guests on both nodes")
        .until(
            () -> {
              String name = "Guest " + guests.size();
              guests.put(name, cluster.site().guest(workshop, name).enter(workshop));
              List<Integer> sockets = cluster.socketsByNode();
              return sockets.get(watchersNode) > 1 && sockets.get(1 - watchersNode) > 0;
            });
    return guests;
  }

  private void awaitEveryoneSees(Collection<String> guests) {
    eventually("presence").untilAsserted(() -> assertEveryoneSees(guests));
  }

  /** Both the list over HTTP and the one that a client builds from the signals. */
  private void assertEveryoneSees(Collection<String> guests) {
    List<String> expected = new ArrayList<>(guests);
    expected.add(instructor.name());
    Set<String> signalled = new HashSet<>();
    watcher
        .frames()
        .forEach(
            frame -> {
              switch (frame.path("type").asText()) {
                case "presence" -> {
                  signalled.clear();
                  names(frame).forEach(signalled::add);
                }
                case "user_joined" -> names(frame).forEach(signalled::add);
                case "user_left" -> names(frame).forEach(signalled::remove);
                default -> {}
              }
            });
    assertThat(signalled).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(instructor.online(workshop)).containsExactlyInAnyOrderElementsOf(expected);
  }

  private static Stream<String> names(JsonNode signal) {
    return signal.at("/payload/users").valueStream().map(user -> user.path("name").asText());
  }
}
