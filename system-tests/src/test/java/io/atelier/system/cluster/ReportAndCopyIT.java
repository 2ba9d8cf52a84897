package io.atelier.system.cluster;

import static io.atelier.system.harness.Waits.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.system.harness.Cluster;
import io.atelier.system.harness.Commands;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.RoomSocket;
import io.atelier.system.harness.SharedCluster;
import io.atelier.system.harness.Workshop;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedCluster.class)
class ReportAndCopyIT {
  @Test
  void theReportCountsPeopleOfEveryNodeAndTheCopyOpensOnEveryNode(Cluster cluster) {
    Person instructor = cluster.site().register("Instructor");
    Workshop workshop = instructor.createWorkshop();
    instructor.command(workshop, Commands.of("agenda_add").put("title", "Pipes")).expect(200);
    instructor.post(workshop.path("start")).expect(200);
    List<RoomSocket> guests =
        cluster.onEveryNode(() -> cluster.site().guest(workshop, "Guest").enter(workshop));
    guests.forEach(guest -> guest.ask(Commands.message("question", "Why?")));
    eventually("all are online").until(() -> instructor.online(workshop).size() >= guests.size());
    instructor.post(workshop.path("end")).expect(200);
    guests.forEach(RoomSocket::close);

    JsonNode report = instructor.via(cluster.gateway(0)).get(workshop.path("report")).expect(200);
    assertThat(report.at("/attendance/present").asInt()).isGreaterThanOrEqualTo(guests.size());
    assertThat(report.at("/questions/asked").asInt()).isEqualTo(guests.size());

    JsonNode made =
        instructor.via(cluster.gateway(1)).post(workshop.path("duplicate"), Map.of()).expect(201);
    Workshop copy = new Workshop(made.path("id").asText(), made.path("join_code").asText());
    for (RoomSocket socket : cluster.onEveryNode(() -> instructor.enter(copy))) {
      try (socket) {
        JsonNode state = socket.await("snapshot").path("payload");
        assertThat(state.at("/agenda/items/0/title").asText()).isEqualTo("Pipes");
        assertThat(state.at("/workshop/status").asText()).isEqualTo("scheduled");
      }
    }
  }
}
