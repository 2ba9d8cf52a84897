package io.atelier.gateway;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Json;
import io.atelier.protocol.Problem;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.Routes;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OverloadTest extends GatewayFixture {
  @Test
  void aRequestThatIsRefusedForOverloadGoesToNoOtherReplica() {
    answerWith(request -> refuse(request.response(), new Reasons.ServerBusy()));

    assertProblem(signedIn().get(WORKSHOP), ErrorCode.OVERLOADED);

    assertThat(forwarded()).hasSize(1);
    assertThat(ready("workshop-service")).isEqualTo(2);
  }

  @Test
  void overloadAfterALostAnswerDoesNotClaimThatNothingChanged() {
    answerWith(
        request -> {
          if (forwarded().size() == 1) {
            request.connection().close();
          } else {
            refuse(request.response(), new Reasons.ServerBusy());
          }
        });

    assertProblem(signedIn().delete(WORKSHOP), ErrorCode.UNAVAILABLE);
  }

  @Test
  void aLookupCountsAsItsRoomsAndItsOverloadIsPassedOn() {
    fakes.workshops.forEach(
        replica ->
            replica.onLookup = (unused, response) -> refuse(response, new Reasons.ServerBusy()));

    assertProblem(signedIn().get(WORKSHOP), ErrorCode.OVERLOADED);

    assertThat(fakes.workshops.stream().flatMap(replica -> replica.lookupShares.stream()))
        .containsExactly("w1");
  }

  @Test
  void aJoinCountsAsItsCodesWhateverTheClientSays() {
    given()
        .header(Routes.SHARE_HEADER, "w1")
        .body("{\"join_code\":\"abc-def-012\"}")
        .post("/api/v1/auth/guest")
        .then()
        .statusCode(200);

    assertThat(onlyForwarded().headers().getAll(Routes.SHARE_HEADER)).containsExactly("ABCDEF012");
  }

  @Test
  void anUpgradeTriesAnotherNodeIfTheNodeIsFullButNotIfTheRoomIsBusy() throws IOException {
    answerWith(request -> refuse(request.response(), new Reasons.ServerBusy()));
    try (RawClient client = upgrade()) {
      assertThat(client.head()).startsWith("HTTP/1.1 503");
    }
    assertThat(forwarded()).hasSize(1);

    answerWith(request -> refuse(request.response(), new Reasons.NodeFull()));
    try (RawClient client = upgrade()) {
      assertThat(client.head()).startsWith("HTTP/1.1 503");
    }
    assertThat(forwarded()).hasSize(3);
  }

  @Test
  void onePersonHasOnlySoManyRequestsInProgress() throws IOException {
    answerWith(request -> {});
    List<RawClient> held = new ArrayList<>();
    try {
      while (held.size() < 128) {
        held.add(new RawClient().request("GET " + WORKSHOP, "Authorization: " + bearer()));
      }
      await().until(() -> forwarded().size() == 128);
      answerWith(FakeReplica::echo);

      assertProblem(signedIn().get(WORKSHOP), ErrorCode.OVERLOADED);
      given().header("Authorization", "Bearer valid-other").get(WORKSHOP).then().statusCode(200);
    } finally {
      for (RawClient client : held) {
        client.close();
      }
      forwarded().stream()
          .map(HttpServerRequest::response)
          .filter(response -> !response.ended())
          .forEach(HttpServerResponse::end);
    }
  }

  @Test
  void requestsToAReplicaThatFreezesAreGivenUpWhileASlowOneElsewhereFinishes() throws IOException {
    FakeReplica frozen = fakes.workshops.get(0);
    FakeReplica slow = fakes.workshops.get(1);
    answerWith(request -> {});
    frozen.load = 1_000;
    FakeReplica.awaitSeen(fakes.workshops);
    String credential = "Authorization: " + bearer();
    try (RawClient export = new RawClient().request("GET " + WORKSHOP + "/export", credential)) {
      await().until(() -> slow.requests.size() == 1);
      slow.onRequest = FakeReplica::echo;
      slow.load = 2_000;
      FakeReplica.awaitSeen(fakes.workshops);

      try (RawClient read = new RawClient().request("GET " + WORKSHOP, credential);
          RawClient write = new RawClient().request("POST " + WORKSHOP + "/start", credential);
          RawClient upload =
              new RawClient()
                  .request("POST " + WORKSHOP + "/files", credential, "Content-Length: 10")
                  .send(new byte[3])) {
        await().until(() -> frozen.requests.size() == 3);
        frozen.silent = true;

        // The gateway repeats no request that has run into its timeout.
        assertThat(read.head()).startsWith("HTTP/1.1 200");
        assertThat(write.head()).startsWith("HTTP/1.1 503");
        assertThat(upload.head()).startsWith("HTTP/1.1 503");
      }

      assertThat(slow.requests).hasSize(2);
      slow.requests.get(0).response().end();
      assertThat(export.head()).startsWith("HTTP/1.1 200");
    }
  }

  private static void refuse(HttpServerResponse response, Reason reason) {
    response
        .setStatusCode(503)
        .putHeader(Routes.OVERLOADED_HEADER, "true")
        .putHeader("Content-Type", Problem.MEDIA_TYPE)
        .end(Json.write(Problem.of(new Refusal(reason))));
  }
}
