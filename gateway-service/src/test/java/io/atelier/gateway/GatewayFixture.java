package io.atelier.gateway;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Problem;
import io.atelier.protocol.internal.Caller;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.test.common.QuarkusTestResource;
import io.restassured.response.Response;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import io.vertx.core.Handler;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.awaitility.Awaitility;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** What the tests of a running gateway share. Each test starts with four healthy fakes. */
@QuarkusTestResource(FakeUpstreams.class)
abstract class GatewayFixture {
  static final String WORKSHOP = "/api/v1/workshops/w1";
  static final String SOCKET = WORKSHOP + "/ws";

  /** New for each test, so that none finds another's lookup in the cache. */
  final String token = "valid-" + UUID.randomUUID();

  FakeUpstreams fakes;
  @Inject MeterRegistry meters;

  @BeforeEach
  void startAfresh() {
    Awaitility.setDefaultTimeout(Duration.ofSeconds(30));
    Awaitility.setDefaultPollInterval(Duration.ofMillis(10));
    fakes.all().forEach(FakeReplica::reset);
    await().until(() -> ready("workshop-service") == 2 && ready("realtime-service") == 2);
  }

  @AfterEach
  void nothingIsLeaked() {
    for (String held : List.of("sockets", "requests", "body_bytes")) {
      await("no more " + held).until(() -> active(held) == 0);
    }
  }

  double ready(String service) {
    return meters.get("atelier.gateway.ready.replicas").tag("upstream", service).gauge().value();
  }

  double active(String held) {
    return meters.get("atelier.gateway.active." + held).gauge().value();
  }

  double closedSockets(String reason) {
    return meters.get("atelier.gateway.closed.sockets").tag("reason", reason).counter().count();
  }

  RequestSpecification signedIn() {
    return given().header("Authorization", bearer());
  }

  String bearer() {
    return "Bearer " + token;
  }

  /** Asks for an upgrade as the signed-in caller, and leaves the answer unread. */
  RawClient upgrade(String... headers) throws IOException {
    return new RawClient()
        .upgrade(SOCKET, "Authorization: " + bearer(), String.join("\r\n", headers));
  }

  RawClient openSocket() throws IOException {
    RawClient client = upgrade();
    assertThat(client.head()).startsWith("HTTP/1.1 101");
    return client;
  }

  void answerWith(Handler<HttpServerRequest> handler) {
    fakes.all().forEach(replica -> replica.onRequest = handler);
  }

  List<HttpServerRequest> forwarded() {
    return fakes.all().stream().flatMap(replica -> replica.requests.stream()).toList();
  }

  HttpServerRequest onlyForwarded() {
    assertThat(forwarded()).hasSize(1);
    return forwarded().get(0);
  }

  Caller caller() {
    return FakeUpstreams.CALLER_TOKENS
        .verify(onlyForwarded().getHeader("Authorization"))
        .orElseThrow();
  }

  void awaitUpstreamsClosed() {
    for (FakeReplica replica : fakes.all()) {
      await().until(() -> replica.requests.stream().noneMatch(replica::isConnected));
    }
  }

  static ValidatableResponse assertProblem(Response response, ErrorCode code) {
    return response
        .then()
        .statusCode(code.httpStatus())
        .contentType(Problem.MEDIA_TYPE)
        .body("code", equalTo(code.wireName()));
  }

  static int port(String setting) {
    return ConfigProvider.getConfig().getValue("quarkus." + setting, Integer.class);
  }

  static Response management(String path) {
    return given().port(port("management.test-port")).get(path);
  }
}
