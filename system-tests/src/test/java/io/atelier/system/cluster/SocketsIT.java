package io.atelier.system.cluster;

import static io.atelier.system.harness.Waits.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.atelier.launcher.Service;
import io.atelier.launcher.ServiceKind;
import io.atelier.system.harness.Cluster;
import io.atelier.system.harness.Commands;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.RoomSocket;
import io.atelier.system.harness.SharedCluster;
import io.atelier.system.harness.Site;
import io.atelier.system.harness.Workshop;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@Tag("fault")
@ExtendWith(SharedCluster.class)
class SocketsIT {
  private static final int SOCKETS_A_PERSON = 10;

  /** At 30 KB each, several times what the system's buffers and the limit hold together. */
  private static final int MAX_LONG_MESSAGES = 2_000;

  private static final String LONG_TEXT = "€".repeat(10_000);

  private final Cluster cluster;
  private final Person instructor;
  private final Workshop workshop;

  SocketsIT(Cluster cluster) {
    this.cluster = cluster;
    instructor = cluster.site().register("Instructor");
    workshop = instructor.createWorkshop();
  }

  @Test
  void aClientThatStopsReadingIsClosedWhileOthersGetEverythingAndItCanThenResume() {
    Person stalling = cluster.site().guest(workshop, "Stalling");
    RoomSocket stalled = stalling.enter(workshop);
    RoomSocket healthy = cluster.site().guest(workshop, "Healthy").enter(workshop);
    RoomSocket speaker = instructor.enter(workshop);
    stalled.stopReading();
    double closedBefore = slowReadersClosed();

    for (int sent = 0; slowReadersClosed() == closedBefore; sent += 20) {
      assertThat(sent).isLessThan(MAX_LONG_MESSAGES);
      IntStream.range(0, 20).forEach(number -> say(speaker, LONG_TEXT));
    }
    say(speaker, "The end");

    healthy.awaitMessage("The end");
    speaker.awaitMessage("The end");
    assertThat(seqs(healthy)).isEqualTo(seqs(speaker));
    stalled.readAgain();
    assertThat(stalled.awaitClosure().code()).isIn(4008, RoomSocket.ABORTED);

    // The whole replay is far more than may be queued, so it must be paced by the socket.
    RoomSocket resumed = stalling.resume(workshop, stalled.await("snapshot").path("seq").asLong());
    resumed.await("resumed");
    resumed.awaitMessage("The end");
    assertThat(seqs(resumed)).isEqualTo(seqs(speaker));
    assertThat(slowReadersClosed()).isEqualTo(closedBefore + 1);
  }

  @Test
  void loggingOutClosesThatSignInsSocketsOnEveryNodeWithinFiveSeconds() {
    String email = UUID.randomUUID() + "@example.org";
    Person laptop = cluster.site().register("Ada", email);
    Person phone = cluster.site().logIn(email, Site.PASSWORD);
    laptop.post("workshops/join", Map.of("join_code", workshop.joinCode())).expect(200);
    List<RoomSocket> tabs = enterOnBothNodes(laptop, 6);
    RoomSocket otherSignIn = phone.enter(workshop);

    laptop.post("auth/logout").expect(204);
    Instant loggedOut = Instant.now();

    for (RoomSocket tab : tabs) {
      assertThat(tab.awaitClosure().code()).isEqualTo(4401);
      assertThat(tab.awaitClosure().at()).isBefore(loggedOut.plusSeconds(5));
    }
    say(otherSignIn, "Still here");
  }

  @Test
  void aPersonsSocketsAreCountedAcrossNodes() {
    List<RoomSocket> sockets = enterOnBothNodes(instructor, SOCKETS_A_PERSON);

    assertThat(instructor.connect(workshop).awaitClosure().code()).isEqualTo(4429);
    assertThat(sockets).allMatch(RoomSocket::isOpen);

    sockets.get(0).close();
    eventually("the freed place").untilAsserted(() -> instructor.enter(workshop));
  }

  @Test
  void whenANodeIsFullTheGatewayTriesAnotherAndWithNoneLeftSaysWhenToComeBack() {
    Service small = cluster.replicas(ServiceKind.REALTIME).get(0);
    small.override(Map.of("ATELIER_LIMITS_SOCKETS_PER_NODE", "2"));
    try {
      small.kill();
      cluster.heal();

      enterOnBothNodes(instructor, SOCKETS_A_PERSON);
      assertThat(cluster.socketsByNode()).containsExactly(2, SOCKETS_A_PERSON - 2);
      assertThat(small.metric("atelier_handshakes_refused_total")).isPositive();

      cluster.replicas(ServiceKind.REALTIME).get(1).kill();
      Person guest = cluster.site().guest(workshop, "Guest");
      HttpResponse<?> refusal =
          catchThrowableOfType(RoomSocket.Refused.class, () -> guest.connect(workshop))
              .response()
              .orElseThrow();
      assertThat(refusal.statusCode()).isEqualTo(503);
      assertThat(refusal.headers().firstValue("Retry-After")).isPresent();
    } finally {
      small.override(Map.of());
      small.kill();
    }
  }

  private List<RoomSocket> enterOnBothNodes(Person person, int count) {
    List<RoomSocket> sockets = Stream.generate(() -> person.enter(workshop)).limit(count).toList();
    assertThat(cluster.socketsByNode()).doesNotContain(0);
    return sockets;
  }

  private static void say(RoomSocket socket, String content) {
    eventually("an ack, once the rate limit allows")
        .until(() -> socket.ask(Commands.chat(content)).path("type").asText(), "ack"::equals);
  }

  private double slowReadersClosed() {
    return cluster.replicas(ServiceKind.REALTIME).stream()
        .mapToDouble(node -> node.metric("atelier_sockets_closed_total", "reason=\"slow_reader\""))
        .sum();
  }

  private static List<Long> seqs(RoomSocket socket) {
    return socket.frames("message").map(event -> event.path("seq").asLong()).toList();
  }
}
