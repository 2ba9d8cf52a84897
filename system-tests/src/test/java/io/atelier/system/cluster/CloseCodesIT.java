package io.atelier.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.atelier.system.harness.Cluster;
import io.atelier.system.harness.Commands;
import io.atelier.system.harness.Http;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.RoomSocket;
import io.atelier.system.harness.SharedCluster;
import io.atelier.system.harness.Workshop;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A node's reason for closing a socket reaches the client through the gateway. */
@Tag("fault")
@ExtendWith(SharedCluster.class)
class CloseCodesIT {
  private final Person instructor;
  private final Workshop workshop;
  private final Person guest;
  private final RoomSocket socket;

  CloseCodesIT(Cluster cluster) {
    instructor = cluster.site().register("Instructor");
    workshop = instructor.createWorkshop();
    guest = cluster.site().guest(workshop, "Ada");
    socket = guest.enter(workshop);
  }

  @Test
  void aBinaryFrameGets1003() {
    socket.sendBinary(new byte[] {1});

    assertThat(socket.awaitClosure().code()).isEqualTo(1003);
  }

  @Test
  void anOversizedCommandGets1009AndIsNotDone() {
    socket.send(Commands.chat("Padded").put("padding", "x".repeat(129 * 1024)));

    assertThat(socket.awaitClosure().code()).isEqualTo(1009);
    assertThat(instructor.messages(workshop)).isEmpty();
  }

  @Test
  void aFloodGets4429() {
    for (int sent = 0; sent < 20_000 && socket.isOpen(); sent++) {
      socket.send(Http.JSON.createObjectNode().put("type", "ping"));
    }

    assertThat(socket.awaitClosure().code()).isEqualTo(4429);
  }

  @Test
  void aParticipantWhoLeftGets4403AndNeitherALaterEventNorAResume() {
    guest.post(workshop.path("leave")).expect(204);
    instructor.command(workshop, Commands.chat("Behind her back")).expect(200);

    assertThat(socket.awaitClosure().code()).isEqualTo(4403);
    assertThat(socket.frames("message")).isEmpty();
    assertThat(
            catchThrowableOfType(RoomSocket.Refused.class, () -> guest.resume(workshop, 0))
                .response())
        .hasValueSatisfying(response -> assertThat(response.statusCode()).isEqualTo(404));
  }

  @Test
  void aDeletedWorkshopGets4404() {
    instructor.delete("workshops/" + workshop.id()).expect(204);

    assertThat(socket.awaitClosure().code()).isEqualTo(4404);
  }
}
