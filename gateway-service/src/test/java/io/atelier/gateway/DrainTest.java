package io.atelier.gateway;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.QuarkusTestProfile;
import io.quarkus.test.junit.TestProfile;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.health.Readiness;
import org.junit.jupiter.api.Test;

/** One story, since a gateway drains only once. */
@QuarkusTest
@TestProfile(DrainTest.Draining.class)
class DrainTest extends GatewayFixture {
  private static final Duration WINDOW = Duration.ofMillis(1500);

  public static final class Draining implements QuarkusTestProfile {
    @Override
    public Map<String, String> getConfigOverrides() {
      return Map.of("atelier.drain-window", WINDOW.toMillis() + "ms");
    }
  }

  @Inject @Readiness Drain drain;

  @Test
  void workInFlightFinishesAndSocketsCloseOverTheWindow() throws Exception {
    management("/q/health/ready").then().statusCode(200);
    List<RawClient> sockets = List.of(openSocket(), openSocket(), openSocket());
    var held = new CompletableFuture<HttpServerRequest>();
    answerWith(held::complete);
    RawClient slow = new RawClient().request("POST /api/v1/auth/login");
    await().until(held::isDone);

    long startNs = System.nanoTime();
    CompletableFuture<Void> drained =
        CompletableFuture.runAsync(() -> drain.onShutdown(new ShutdownDelayInitiatedEvent()));

    for (RawClient socket : sockets) {
      assertThat(socket.frame()).isEqualTo("close 1012");
      socket.close();
    }
    assertThat(Duration.ofNanos(System.nanoTime() - startNs)).isGreaterThan(WINDOW.dividedBy(2));
    management("/q/health/ready").then().statusCode(503);
    management("/q/health/live").then().statusCode(200);
    try (RawClient late = upgrade()) {
      assertThat(late.head()).startsWith("HTTP/1.1 503").contains("Retry-After: 1");
    }
    given().get("/").then().statusCode(200);
    assertThat(drained).isNotDone();

    held.join().response().end();
    assertThat(slow.head()).startsWith("HTTP/1.1 200").contains("connection: close");
    slow.close();
    drained.get(10, TimeUnit.SECONDS);
  }
}
