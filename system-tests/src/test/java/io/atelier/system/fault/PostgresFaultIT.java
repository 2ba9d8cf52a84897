package io.atelier.system.fault;

import static io.atelier.system.harness.Waits.throughout;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.launcher.Service;
import io.atelier.launcher.ServiceKind;
import io.atelier.system.harness.Cluster;
import io.atelier.system.harness.Commands;
import io.atelier.system.harness.Http;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.RoomSocket;
import io.atelier.system.harness.SharedCluster;
import io.atelier.system.history.SimulatedWorkshop;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedCluster.class)
@Tag("fault")
class PostgresFaultIT {
  private static final Duration PROMISED = Duration.ofSeconds(5);

  @Test
  void commandsAreRefusedForNowWhileSocketsStayOpenAndAllRecoversUnaided(Cluster cluster) {
    try (SimulatedWorkshop room = new SimulatedWorkshop(cluster.site(), 4)) {
      Person ada = room.guest("Ada");
      RoomSocket socket = ada.enter(room.workshop());
      room.awaitProgress();

      cluster.postgres().kill();

      // Long enough for every cache and readiness check to have noticed.
      throughout(
          Duration.ofSeconds(8),
          () -> {
            assertRetryableInTime(
                () -> socket.ask(Commands.chat("By socket " + UUID.randomUUID())));
            assertRetryableInTime(
                () ->
                    ada.command(room.workshop(), Commands.chat("By HTTP " + UUID.randomUUID()))
                        .expect(503));
          });
      for (Service workshops : cluster.replicas(ServiceKind.WORKSHOP)) {
        assertThat(workshops.isReady()).isFalse();
        assertThat(Http.get(workshops.managementUrl().resolve("/q/health/live")).statusCode())
            .isEqualTo(200);
      }

      cluster.postgres().start();

      room.assertNothingLost();
      assertThat(room.closeCodes()).isEmpty();
      assertThat(socket.isOpen()).isTrue();
    }
  }

  private static void assertRetryableInTime(Supplier<JsonNode> command) {
    Instant sent = Instant.now();
    JsonNode refusal = command.get();
    assertThat(Duration.between(sent, Instant.now())).isLessThan(PROMISED);
    assertThat(refusal.path("retryable").asBoolean()).as("%s is retryable", refusal).isTrue();
  }
}
