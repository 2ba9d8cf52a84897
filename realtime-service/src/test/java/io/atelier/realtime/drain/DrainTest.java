package io.atelier.realtime.drain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.atelier.protocol.Role;
import io.atelier.protocol.internal.NodeReport;
import io.atelier.protocol.internal.Routes;
import io.atelier.realtime.fixture.NodeDependencies;
import io.atelier.realtime.fixture.NodeFixture;
import io.atelier.realtime.fixture.RawSocket;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.QuarkusTestProfile;
import io.quarkus.test.junit.TestProfile;
import io.restassured.RestAssured;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** A drain cannot be undone, so this has a node of its own. The system tests send real signals. */
@QuarkusTest
@TestProfile(DrainTest.OwnNode.class)
class DrainTest extends NodeFixture {
  private static final Duration WINDOW = Duration.ofSeconds(1);

  public static final class OwnNode implements QuarkusTestProfile {
    @Override
    public Map<String, String> getConfigOverrides() {
      return Map.of("atelier.drain-window", WINDOW.toMillis() + "ms");
    }
  }

  @Inject Event<ShutdownDelayInitiatedEvent> shutdown;

  @Test
  void aNodeTurnsUnreadyFinishesItsCommandsAndSpreadsItsClosings() throws Exception {
    List<RawSocket> idle = new ArrayList<>();
    for (int i = 0; i < 9; i++) {
      idle.add(joinAs(Role.ATTENDEE));
    }
    RawSocket busy = joinAs(Role.INSTRUCTOR);
    workshops.holdCommands();
    busy.chat("c1", "in flight");
    await().until(() -> workshops.batchPorts.size() == 1);

    Instant began = Instant.now();
    CompletableFuture<Void> drained =
        CompletableFuture.runAsync(() -> shutdown.fire(new ShutdownDelayInitiatedEvent()));

    for (RawSocket socket : idle) {
      assertThat(socket.closeCode()).isEqualTo(1012);
    }
    assertThat(Duration.between(began, Instant.now())).isGreaterThan(WINDOW.dividedBy(2));
    assertThat(drained).isNotDone();
    workshops.recover();
    assertThat(busy.next("ack", "error").get("type").asText()).isEqualTo("ack");
    assertThat(busy.closeCode()).isEqualTo(1012);

    drained.get(20, TimeUnit.SECONDS);
    assertThat(workshops.reports).anyMatch(NodeReport::last);
    RawSocket late = connect(room.addParticipant(Role.ATTENDEE));
    assertThat(late.status()).isEqualTo(503);
    assertThat(late.header("retry-after")).isEqualTo("1");
    assertThat(RestAssured.get(management.resolve("/q/health/ready")).statusCode()).isEqualTo(503);
    assertThat(RestAssured.get(management.resolve("/q/health/live")).statusCode()).isEqualTo(200);
    assertThat(
            RestAssured.given()
                .header("Authorization", "Bearer " + NodeDependencies.SERVICE_TOKEN)
                .get(Routes.READY)
                .statusCode())
        .isEqualTo(503);
  }
}
