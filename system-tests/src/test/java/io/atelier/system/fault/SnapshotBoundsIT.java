package io.atelier.system.fault;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.launcher.Service;
import io.atelier.launcher.ServiceKind;
import io.atelier.system.harness.Cluster;
import io.atelier.system.harness.Commands;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.RoomSocket;
import io.atelier.system.harness.Waits;
import io.atelier.system.harness.Workshop;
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
              try (RoomSocket socket = enterPatiently(person)) {
                JsonNode messages = socket.await("snapshot").at("/payload/private_messages");
                assertThat(messages).hasSize(50);
                return messages.at("/49/content").asText();
              }
            });

    assertThat(lastMessages).isEqualTo(crowd.stream().map(Person::name).toList());
    assertNothingDiedOrIsStillHeld();
  }

  @Test
  void aShuffleInAFullRoomBuildsItsSharedPartsOnceAndNotForEachPerson() {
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
    List<RoomSocket> sockets = atOnce(this::enterPatiently);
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

  /** A refusal must be one that says when to come back. */
  private RoomSocket enterPatiently(Person person) {
    return Waits.eventually("admission")
        .atMost(Duration.ofMinutes(2))
        .pollInterval(Duration.ofSeconds(1))
        .until(
            () -> {
              try {
                return Optional.of(person.enter(workshop));
              } catch (RoomSocket.Refused refused) {
                assertThat(refused.response().orElseThrow().headers().firstValue("Retry-After"))
                    .isPresent();
                return Optional.<RoomSocket>empty();
              }
            },
            Optional::isPresent)
        .orElseThrow();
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
