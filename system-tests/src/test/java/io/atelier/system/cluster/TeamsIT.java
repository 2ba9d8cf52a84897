package io.atelier.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.atelier.system.harness.Cluster;
import io.atelier.system.harness.Commands;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.RoomSocket;
import io.atelier.system.harness.SharedCluster;
import io.atelier.system.harness.Waits;
import io.atelier.system.harness.Workshop;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Teams and the help queue, on real sockets on every node. */
@ExtendWith(SharedCluster.class)
class TeamsIT {
  private final Cluster cluster;
  private final Person instructor;
  private final Workshop workshop;
  private final Person ada;

  TeamsIT(Cluster cluster) {
    this.cluster = cluster;
    instructor = cluster.site().register("Instructor");
    workshop = instructor.createWorkshop();
    ada = cluster.site().guest(workshop, "Ada");
  }

  @Test
  void aMemberWhoIsMovedHearsTheNewTeamAndNotTheOld() {
    String owls = sendAsInstructor(Commands.of("team_create")).at("/result/id").asText();
    String foxes = sendAsInstructor(Commands.of("team_create")).at("/result/id").asText();
    long inOwls = moveAda(owls);
    List<RoomSocket> devices = cluster.onEveryNode(() -> ada.enter(workshop));
    RoomSocket staff = instructor.enter(workshop);
    say(foxes, "Foxes, before");
    say(owls, "Owls, before");
    devices.forEach(device -> device.awaitMessage("Owls, before"));

    long inFoxes = moveAda(foxes);
    say(owls, "Owls, after");
    say(foxes, "Foxes, after");

    staff.awaitMessage("Foxes, after");
    assertThat(staff.frames("message")).hasSize(4);
    for (RoomSocket device : devices) {
      awaitText(device, "Foxes, after");
      assertThat(device.frames("message").map(JsonNode::toString))
          .noneMatch(frame -> frame.contains("Foxes, before"));
      assertThat(heardBy(device)).doesNotContain("Owls, after");
    }
    for (long after : List.of(inOwls, inFoxes)) {
      for (RoomSocket resumed : cluster.onEveryNode(() -> ada.resume(workshop, after))) {
        awaitText(resumed, "Foxes, after");
        assertThat(heardBy(resumed)).doesNotContain("Owls,");
        resumed.close();
      }
    }
  }

  @Test
  void aRequestReturnsToTheQueueWhenItsHelpersSocketHasGone() {
    RoomSocket asker = ada.enter(workshop);
    RoomSocket helper = instructor.enter(workshop);
    JsonNode id = asker.ask(Commands.message("help_request", "It hangs")).at("/result/id");
    assertThat(helper.await("help_requested").at("/payload/content").asText())
        .isEqualTo("It hangs");
    helper.ask(Commands.of("help_claim").set("request_id", id));
    asker.await("help_claimed");

    helper.close();

    assertThat(asker.await("help_returned").at("/payload/reason").asText())
        .isEqualTo("helper_gone");
  }

  /** It may come in an event or in a snapshot. */
  private static void awaitText(RoomSocket socket, String text) {
    Waits.eventually(text).until(() -> heardBy(socket).contains(text));
  }

  private static String heardBy(RoomSocket socket) {
    return socket.frames().toList().toString();
  }

  private long moveAda(String teamId) {
    ObjectNode assign = Commands.of("team_assign").put("team_id", teamId);
    assign.putArray("user_ids").add(ada.id());
    return sendAsInstructor(assign).path("seq").asLong();
  }

  private void say(String teamId, String content) {
    sendAsInstructor(Commands.message("team_message", content).put("team_id", teamId));
  }

  private JsonNode sendAsInstructor(JsonNode command) {
    return instructor.command(workshop, command).expect(200);
  }
}
