package io.atelier.realtime.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.Audience;
import io.atelier.protocol.Role;
import io.atelier.protocol.internal.Caller;
import io.atelier.protocol.internal.CallerTokens;
import io.atelier.protocol.internal.Identity;
import io.atelier.protocol.internal.Routes;
import io.atelier.realtime.fixture.NodeDependencies;
import io.atelier.realtime.fixture.NodeFixture;
import io.atelier.realtime.fixture.RawSocket;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class HandshakeTest extends NodeFixture {
  @Test
  void aParticipantGetsTheirSnapshotFirst() throws IOException {
    room.append(Audience.EVERYONE, "earlier");
    RawSocket socket = connect(room.addParticipant(Role.MODERATOR));
    socket.send("{\"type\":\"ping\"}");

    JsonNode snapshot = socket.next("snapshot", "pong", "presence");

    assertThat(snapshot.get("seq").asLong()).isEqualTo(1);
    assertThat(snapshot.at("/payload/me/role").asText()).isEqualTo("moderator");
    assertThat(socket.next().path("type").asText()).isEqualTo("pong");
  }

  @Test
  void aPongTellsTheTimeAtWhichItWasSent() throws IOException {
    RawSocket socket = joinAs(Role.ATTENDEE);
    Instant before = Instant.now().minusMillis(1);
    socket.send("{\"type\":\"ping\"}");

    assertThat(Instant.parse(socket.next().path("time").asText())).isBetween(before, Instant.now());
  }

  @Test
  void onlyAnIdentitySignedByTheGatewayIsAccepted() throws IOException {
    String userId = room.addParticipant(Role.ATTENDEE);
    Map<String, String> absent = upgradeHeaders(userId);
    absent.remove("Authorization");
    Map<String, String> otherKey = upgradeHeaders(userId);
    otherKey.put(
        "Authorization",
        new CallerTokens(Optional.of("k".repeat(32)))
            .authorization(new Caller(new Identity(userId, userId), "::1"), Instant.now()));

    for (Map<String, String> headers : List.of(absent, otherKey, upgradeHeaders(null))) {
      assertRefused(request(socketPath(), headers), 401, "unauthenticated");
    }
  }

  @Test
  void aNonParticipantCannotTellWhetherAWorkshopExists() throws IOException {
    JsonNode notAParticipant = assertRefused(connect("stranger"), 404, "not_found");

    for (String id : List.of("unknown", "not%20an%20id", "x".repeat(65))) {
      RawSocket socket = request("/api/v1/workshops/" + id + "/ws", upgradeHeaders("stranger"));
      assertThat(assertRefused(socket, 404, "not_found")).isEqualTo(notAParticipant);
    }
  }

  @Test
  void accessIsCheckedAgainOnResume() throws IOException {
    String userId = room.addParticipant(Role.ATTENDEE);
    join(userId).close();
    room.changeRole(userId, null);

    assertRefused(resume(userId, 0), 404, "not_found");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-1", "1.5", "ten", "99999999999999999999", "%00"})
  void aBadAfterIsNamed(String after) throws IOException {
    RawSocket socket =
        request(
            socketPath() + "?after=" + after, upgradeHeaders(room.addParticipant(Role.ATTENDEE)));

    assertThat(assertRefused(socket, 400, "invalid_input").at("/errors/0/field").asText())
        .isEqualTo("after");
  }

  @Test
  void aQueryThatCannotBeDecodedIsBadInput() throws IOException {
    RawSocket socket =
        request(socketPath() + "?after=%zz", upgradeHeaders(room.addParticipant(Role.ATTENDEE)));

    assertThat(socket.status()).isEqualTo(400);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Sec-WebSocket-Key", "Sec-WebSocket-Version", "Upgrade", "Connection"})
  void aRequestThatIsNoUpgradeIsRefused(String missingHeader) throws IOException {
    Map<String, String> headers = upgradeHeaders(room.addParticipant(Role.ATTENDEE));
    headers.remove(missingHeader);

    assertRefused(request(socketPath(), headers), 400, "invalid_input");
  }

  @Test
  void withoutWorkshopServiceTheClientIsToldToRetry() throws IOException {
    workshops.failingRoutes.add("admissions");

    RawSocket socket = connect(room.addParticipant(Role.ATTENDEE));

    assertRefused(socket, 503, "unavailable");
    assertThat(socket.header("retry-after")).isEqualTo("1");
  }

  @Test
  void anOverloadedWorkshopServiceIsNotAskedAgainAndItsTimeToRetryIsPassedOn() throws IOException {
    workshops.overloadedOnce.add("admissions");

    RawSocket socket = connect(room.addParticipant(Role.ATTENDEE));

    assertRefused(socket, 503, "overloaded");
    assertThat(socket.header("retry-after")).isEqualTo("7");
  }

  @Test
  void signingOutClosesOnlyThatSignInsSockets() throws IOException {
    String leaver = room.addParticipant(Role.ATTENDEE);
    RawSocket ended = join(leaver);
    RawSocket other = joinAs(Role.ATTENDEE);

    workshops.endedSignIns.add(leaver);

    assertThat(ended.closeCode()).isEqualTo(4401);
    commit(Audience.EVERYONE, "still here");
    assertThat(contentOf(other.next())).isEqualTo("still here");
  }

  @Test
  void readinessTellsTheLoadToThoseWithTheServiceToken() throws IOException {
    joinAs(Role.ATTENDEE);
    await().until(() -> metric("atelier.sockets") == 1);

    assertThat(RestAssured.get(Routes.READY).statusCode()).isEqualTo(401);
    assertThat(
            RestAssured.given()
                .header("Authorization", "Bearer " + NodeDependencies.SERVICE_TOKEN)
                .get(Routes.READY)
                .asString())
        .isEqualTo("{\"connections\":1}");
  }

  private static JsonNode assertRefused(RawSocket socket, int status, String code)
      throws IOException {
    assertThat(socket.status()).isEqualTo(status);
    JsonNode problem = socket.problem();
    assertThat(problem.get("code").asText()).isEqualTo(code);
    return problem;
  }
}
