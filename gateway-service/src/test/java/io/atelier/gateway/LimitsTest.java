package io.atelier.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.atelier.protocol.ErrorCode;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.QuarkusTestProfile;
import io.quarkus.test.junit.TestProfile;
import io.vertx.core.http.HttpServerRequest;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(LimitsTest.Tight.class)
class LimitsTest extends GatewayFixture {
  public static final class Tight implements QuarkusTestProfile {
    @Override
    public Map<String, String> getConfigOverrides() {
      return Map.of(
          "atelier.limits.gateway-sockets", "2",
          "atelier.limits.gateway-requests", "2",
          "atelier.limits.buffered-bodies", "1K",
          "atelier.timeouts.upstream", "3s",
          "atelier.timeouts.body", "1s",
          "atelier.timeouts.stalled-socket", "500ms",
          "atelier.timeouts.silent-socket", "3s");
    }
  }

  @Test
  void aSocketBeyondTheLimitIsRefusedUntilAnotherCloses() throws IOException {
    RawClient first = openSocket();
    RawClient second = openSocket();
    try (RawClient third = upgrade()) {
      assertThat(third.head()).startsWith("HTTP/1.1 503").containsPattern("Retry-After: [123]\r");
    }

    first.close();
    await().until(() -> active("sockets") == 1);
    openSocket().close();
    second.close();
  }

  @Test
  void requestsBeyondTheLimitAreShedAndThoseUnansweredTimeOut() throws IOException {
    answerWith(request -> {});

    try (RawClient read = new RawClient().request("GET /api/v1/auth/options");
        RawClient write =
            new RawClient().request("POST " + WORKSHOP + "/start", "Authorization: " + bearer())) {
      await().until(() -> forwarded().size() == 2);
      try (RawClient shed = new RawClient().request("GET /")) {
        assertThat(shed.head()).startsWith("HTTP/1.1 503").containsPattern("Retry-After: [123]\r");
      }

      assertThat(read.head()).startsWith("HTTP/1.1 503");
      assertThat(write.head()).startsWith("HTTP/1.1 503");
    }
    assertThat(forwarded()).hasSize(2);
    awaitUpstreamsClosed();
  }

  @Test
  void oneWorkshopCannotTakeTheLastRequest() throws IOException {
    answerWith(request -> {});
    try (RawClient held =
        new RawClient().request("GET " + WORKSHOP, "Authorization: " + bearer())) {
      await().until(() -> forwarded().size() == 1);
      answerWith(FakeReplica::echo);

      assertProblem(signedIn().get(WORKSHOP), ErrorCode.OVERLOADED);
      signedIn().get("/api/v1/workshops/w2").then().statusCode(200);

      onlyHeld().response().end();
      assertThat(held.head()).startsWith("HTTP/1.1 200");
    }
  }

  private HttpServerRequest onlyHeld() {
    return forwarded().stream().filter(it -> it.path().equals(WORKSHOP)).findAny().orElseThrow();
  }

  @Test
  void bodiesBeyondTheMemoryForThemAreShed() {
    assertProblem(signedIn().body(new byte[1025]).post(WORKSHOP), ErrorCode.OVERLOADED);
    signedIn().body(new byte[1024]).post(WORKSHOP).then().statusCode(200);
  }

  @Test
  void aBodyThatNeverEndsIsRefused() throws IOException {
    try (RawClient client =
        new RawClient().request("POST /api/v1/auth/login", "Content-Length: 10")) {
      assertThat(client.send(new byte[3]).head()).startsWith("HTTP/1.1 400");
    }
    assertThat(forwarded()).isEmpty();
  }

  @Test
  void aClientThatNeverReadsAgainIsAborted() throws IOException {
    var node = new RawNode();
    answerWith(node);

    RawClient client = openSocket();
    new Flood().into(node.socket(), RawNode.textFrame("x".repeat(60_000)), () -> {});

    await().until(() -> closedSockets("stalled") == 1);
    client.close();
  }

  @Test
  void aNodeThatFallsSilentIsGivenUp() throws IOException {
    try (RawClient client = openSocket()) {
      assertThat(client.frame()).isEqualTo("close 1012");
      awaitUpstreamsClosed();
    }
  }
}
