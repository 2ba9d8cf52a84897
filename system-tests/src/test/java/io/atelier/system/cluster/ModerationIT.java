package io.atelier.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.atelier.system.harness.Cluster;
import io.atelier.system.harness.Commands;
import io.atelier.system.harness.Http;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.RoomSocket;
import io.atelier.system.harness.SharedCluster;
import io.atelier.system.harness.Workshop;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What staff do through one gateway holds for people on every node. */
@ExtendWith(SharedCluster.class)
class ModerationIT {
  private static final Duration PROMISED = Duration.ofSeconds(2);

  private final Cluster cluster;
  private final Person instructor;
  private final Workshop workshop;
  private final Person guest;
  private final List<RoomSocket> devices;

  ModerationIT(Cluster cluster) {
    this.cluster = cluster;
    instructor = cluster.site().register("Instructor");
    workshop = instructor.createWorkshop();
    guest = cluster.site().guest(workshop, "Ada");
    devices = cluster.onEveryNode(() -> guest.enter(workshop));
  }

  @Test
  void aBanClosesEveryDeviceAndKeepsThePersonOut() {
    Person member = cluster.site().register("Bo");
    Map<String, String> code = Map.of("join_code", workshop.joinCode());
    member.post("workshops/join", code).expect(200);
    List<RoomSocket> sockets = cluster.onEveryNode(() -> member.enter(workshop));

    Instant banned = sendAsInstructor(Commands.of("ban").put("user_id", member.id()));

    for (RoomSocket socket : sockets) {
      assertThat(socket.awaitClosure().code()).isEqualTo(4403);
      assertThat(socket.awaitClosure().at()).isBefore(banned.plus(PROMISED));
    }
    assertThat(member.post("workshops/join", code).expect(403).path("code").asText())
        .isEqualTo("banned");
  }

  @Test
  void aMuteHoldsOnEveryNodeOnceItIsAcknowledged() {
    sendAsInstructor(Commands.of("mute").put("user_id", guest.id()));

    for (RoomSocket device : devices) {
      assertThat(device.ask(Commands.chat("Hello")).path("code").asText()).isEqualTo("muted");
    }
  }

  @Test
  void noNodeReplaysADeletedText() {
    JsonNode ack = devices.get(0).ask(Commands.chat("hunter2"));
    devices.forEach(device -> device.awaitMessage("hunter2"));

    sendAsInstructor(Commands.of("message_delete").set("message_id", ack.at("/result/id")));
    devices.forEach(device -> device.await("message_deleted"));

    long before = ack.path("seq").asLong() - 1;
    for (RoomSocket resumed : cluster.onEveryNode(() -> guest.resume(workshop, before))) {
      resumed.await("message_deleted");
      assertThat(resumed.await("message").at("/payload/deleted").asBoolean()).isTrue();
      assertThat(resumed.frames().map(JsonNode::toString))
          .noneMatch(frame -> frame.contains("hunter2"));
    }
  }

  @Test
  void aCustomEventReachesOneConnection() {
    RoomSocket chosen = devices.get(0);
    chosen.send(Http.JSON.createObjectNode().put("type", "whoami"));
    ObjectNode custom = Commands.of("custom").put("payload", 42);
    custom
        .putObject("audience")
        .set("connection_id", chosen.await("connection").path("connection_id"));

    sendAsInstructor(custom);
    sendAsInstructor(Commands.chat("Later"));

    devices.forEach(device -> device.awaitMessage("Later"));
    assertThat(devices)
        .filteredOn(device -> device.frames("custom").findAny().isPresent())
        .containsExactly(chosen);
  }

  @Test
  void anAdminsNoticeReachesEveryRoomOnEveryNode() throws IOException {
    RoomSocket elsewhere = instructor.enter(instructor.createWorkshop());

    cluster.admin().post("admin/notices", Map.of("content", "Back at noon")).expect(204);

    Stream.concat(devices.stream(), Stream.of(elsewhere))
        .forEach(
            socket ->
                assertThat(socket.await("notice").at("/payload/content").asText())
                    .isEqualTo("Back at noon"));
  }

  /** Returns when it was acknowledged. */
  private Instant sendAsInstructor(JsonNode command) {
    instructor.command(workshop, command).expect(200);
    return Instant.now();
  }
}
