package io.atelier.system.fault;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.launcher.Service;
import io.atelier.launcher.ServiceKind;
import io.atelier.system.harness.Cluster;
import io.atelier.system.harness.Commands;
import io.atelier.system.harness.Http;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.RoomSocket;
import io.atelier.system.harness.Waits;
import io.atelier.system.harness.Workshop;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Crowds whose snapshots together are several times the services' heaps. */
@Tag("fault")
class SnapshotBoundsIT {
  private static final int PEOPLE = 120;
  private static final String LONG_TEXT = "€".repeat(10_000);

  private static Cluster cluster;

  private final Person instructor = cluster.site().register("Instructor");
  private final Workshop workshop = instructor.createWorkshop(PEOPLE);
  private final List<Person> crowd =
      IntStream.range(0, PEOPLE)
          .mapToObj(i -> cluster.site().guest(workshop, "Guest " + i))
          .toList();

  @BeforeAll
  static void start() {
    cluster =
        Cluster.small(
            "snapshot-bounds",
            Map.of("ATELIER_JAVA_OPTIONS", "-Xmx128m -XX:+ExitOnOutOfMemoryError"));
  }

  @AfterAll
  static void stop() {
    RoomSocket.closeAll();
    cluster.close();
  }

  @Test
  void peopleWithLongHistoriesOfTheirOwnAllGetInAtOnce() {
    instructor.command(workshop, Commands.of("teams_shuffle").put("size", PEOPLE)).expect(200);
    for (Person person : crowd.subList(0, 49)) {
      person.command(workshop, Commands.message("team_message", LONG_TEXT)).expect(200);
    }
    // So that no two of them have the same list, each of 1.5 MB.
    crowd.forEach(
        person ->
            person
                .command(workshop, Commands.message("direct_message", person.name()))
                .expect(200));

    List<String> lastMessages =
        atOnce(
            person -> {
              JsonNode messages = snapshotOf(person).at("/payload/private_messages");
              assertThat(messages).hasSize(50);
              return messages.at("/49/content").asText();
            });

    assertThat(lastMessages).isEqualTo(crowd.stream().map(Person::name).toList());
    assertNothingDiedOrIsStillHeld();
  }

  @Test
  void aShuffleInAFullRoomBuildsItsSharedPartsOnceAndNotForEachPerson() {
    List<RoomSocket> sockets = crowd.stream().map(person -> person.enter(workshop)).toList();
    for (int i = 0; i < 100; i++) {
      instructor
          .command(
              workshop,
              Commands.of("resource_create")
                  .put("kind", "snippet")
                  .put("title", "Step " + i)
                  .put("content", "x".repeat(1_000))
                  .put("released", true))
          .expect(200);
    }
    snapshotOf(crowd.get(0));
    Service service = cluster.replicas(ServiceKind.WORKSHOP).get(0);
    double buildsBefore = service.metric("atelier_snapshot_shared_builds_total");

    instructor.command(workshop, Commands.of("teams_shuffle").put("size", 3)).expect(200);

    for (RoomSocket socket : sockets) {
      Waits.eventually("a second snapshot").until(() -> socket.frames("snapshot").count() == 2);
      JsonNode payload = socket.frames("snapshot").toList().get(1).path("payload");
      assertThat(payload.at("/me/team_id").isTextual()).isTrue();
      assertThat(payload.path("resources")).hasSize(100);
    }
    // The teams' set-up, for attendees.
    assertThat(service.metric("atelier_snapshot_shared_builds_total") - buildsBefore).isEqualTo(1);
    assertNothingDiedOrIsStillHeld();
  }

  private static void assertNothingDiedOrIsStillHeld() {
    assertThat(cluster.services()).allMatch(Service::isAlive);
    for (Service node : cluster.replicas(ServiceKind.REALTIME)) {
      Waits.eventually("the snapshots' memory")
          .until(() -> node.metric("atelier_snapshots_queued_bytes") == 0);
    }
  }

  private JsonNode snapshotOf(Person person) {
    return Waits.eventually("admission")
        .atMost(Duration.ofMinutes(2))
        .pollInterval(Duration.ofSeconds(1))
        .until(() -> firstFrameOf(person), Optional::isPresent)
        .orElseThrow();
  }

  /**
   * Empty after a refusal, which must say when to come back. It uses a plain socket, since the
   * WebSocket client of JDK 17 can lose bytes of a large frame that follows the handshake at once.
   */
  private Optional<JsonNode> firstFrameOf(Person person) throws IOException {
    URI url = person.site().api(workshop.path("ws"));
    try (Socket socket = new Socket(url.getHost(), url.getPort())) {
      socket.setSoTimeout(60_000);
      List<String> request =
          List.of(
              "GET " + url.getPath() + " HTTP/1.1",
              "Host: " + url.getAuthority(),
              "Connection: Upgrade",
              "Upgrade: websocket",
              "Sec-WebSocket-Version: 13",
              "Sec-WebSocket-Key: " + "A".repeat(22) + "==",
              "Authorization: Bearer " + person.token());
      socket.getOutputStream().write((String.join("\r\n", request) + "\r\n\r\n").getBytes(UTF_8));
      DataInputStream answer =
          new DataInputStream(new BufferedInputStream(socket.getInputStream()));
      StringBuilder head = new StringBuilder();
      while (head.indexOf("\r\n\r\n") < 0) {
        head.append((char) answer.readUnsignedByte());
      }
      if (head.indexOf("HTTP/1.1 101") != 0) {
        assertThat(head).startsWith("HTTP/1.1 503").containsIgnoringCase("Retry-After:");
        return Optional.empty();
      }
      assertThat(answer.readUnsignedShort()).as("a text frame of over 64 KiB").isEqualTo(0x817f);
      return Optional.of(
          Http.parse(new String(answer.readNBytes(Math.toIntExact(answer.readLong())), UTF_8)));
    }
  }

  private <T> List<T> atOnce(Function<Person, T> action) {
    ExecutorService threads = Executors.newFixedThreadPool(PEOPLE);
    try {
      return crowd.stream()
          .map(person -> CompletableFuture.supplyAsync(() -> action.apply(person), threads))
          .toList()
          .stream()
          .map(CompletableFuture::join)
          .toList();
    } finally {
      threads.shutdownNow();
    }
  }
}
