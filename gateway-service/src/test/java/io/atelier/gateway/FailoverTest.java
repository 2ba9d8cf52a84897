package io.atelier.gateway;

import static io.restassured.RestAssured.given;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Problem;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.vertx.core.http.HttpConnection;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class FailoverTest extends GatewayFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GET    |           |                            | true
          DELETE |           |                            | true
          POST   | /commands | {"type":"chat","id":"c1"}  | true
          POST   | /commands | {"type":"chat"}            | false
          POST   | /commands | {"type":"chat","id":null}  | false
          POST   | /commands | {"payload":{"id":"inner"}} | false
          POST   | /commands | {"id":"c1"                 | false
          POST   | /start    | {"id":"c1"}                | false
          PUT    | /files/f1 | bytes                      | false
          """)
  void afterACrashOnlyWhatIsSafeIsSentAgain(String method, String tail, String body, boolean safe) {
    var crashed = new AtomicBoolean();
    answerWith(
        request -> {
          if (crashed.compareAndSet(false, true)) {
            request.connection().close();
          } else {
            FakeReplica.echo(request);
          }
        });
    String sent = requireNonNullElse(body, "");

    Response response =
        signedIn().body(sent).request(method, WORKSHOP + requireNonNullElse(tail, ""));

    if (safe) {
      assertThat(response.then().statusCode(200).extract().asString()).isEqualTo(sent);
      assertThat(fakes.workshops).allMatch(replica -> replica.requests.size() == 1);
    } else {
      assertProblem(response, ErrorCode.UNAVAILABLE);
      assertThat(forwarded()).hasSize(1);
    }
  }

  @Test
  void aRequestThatWasNeverSentGoesElsewhere() {
    fakes.workshops.get(1).load = 1000;
    FakeReplica.awaitSeen(fakes.workshops);
    fakes.workshops.get(0).stop();

    signedIn().body("once").post(WORKSHOP + "/start").then().statusCode(200).body(equalTo("once"));
  }

  @Test
  void aDeadKeptConnectionFailsNoRequestEvenWithOneReplica() {
    fakes.workshops.get(1).stop();
    Set<HttpConnection> used = ConcurrentHashMap.newKeySet();
    answerWith(
        request -> {
          if (used.add(request.connection())) {
            FakeReplica.echo(request);
          } else {
            request.connection().close();
          }
        });
    await().until(() -> ready("workshop-service") == 1);

    for (int i = 0; i < 4; i++) {
      signedIn().get(WORKSHOP).then().statusCode(200);
      signedIn().post(WORKSHOP + "/start").then().statusCode(200);
    }
  }

  @Test
  void whenEveryReplicaRefusesTheirAnswerIsPassedOn() {
    answerWith(request -> request.response().setStatusCode(503).end("busy"));

    signedIn().get(WORKSHOP).then().statusCode(503).body(equalTo("busy"));
  }

  @Test
  void anUnreadyReplicaGetsNoWork() {
    fakes.workshops.get(0).ready = false;
    await().until(() -> ready("workshop-service") == 1);

    for (int i = 0; i < 5; i++) {
      signedIn().get(WORKSHOP).then().statusCode(200);
    }
    assertThat(fakes.workshops.get(0).requests).isEmpty();
  }

  @Test
  void withoutReplicasCallersGetAProblemAndTheGatewayStaysReady() {
    fakes.workshops.get(0).stop();
    fakes.workshops.get(1).ready = false;
    await().until(() -> ready("workshop-service") == 0);

    assertProblem(signedIn().get(WORKSHOP), ErrorCode.UNAVAILABLE).header("Retry-After", "1");
    assertProblem(given().get("/api/v1/auth/options"), ErrorCode.UNAVAILABLE);
    management("/q/health/ready").then().statusCode(200);
    given().get("/").then().statusCode(200);
  }

  @Test
  void socketsGoToTheLeastLoadedNodeAndOnIfItIsFullOrGone() throws IOException {
    FakeReplica idle = fakes.realtimes.get(0);
    FakeReplica loaded = fakes.realtimes.get(1);
    loaded.load = 1000;
    FakeReplica.awaitSeen(fakes.realtimes);

    for (int i = 0; i < 5; i++) {
      openSocket().close();
    }
    assertThat(loaded.requests).isEmpty();

    idle.onRequest = request -> request.response().setStatusCode(503).end();
    openSocket().close();
    idle.stop();
    openSocket().close();
    assertThat(loaded.requests).hasSize(2);
  }

  @Test
  void withoutRealtimeNodesAnUpgradeGetsAProblem() throws IOException {
    fakes.realtimes.forEach(FakeReplica::stop);

    try (RawClient client = upgrade()) {
      assertThat(client.head()).startsWith("HTTP/1.1 503").contains(Problem.MEDIA_TYPE);
    }
  }
}
