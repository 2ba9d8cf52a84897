package io.atelier.realtime.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Role;
import io.atelier.protocol.internal.EventStreams;
import io.atelier.realtime.fixture.NodeFixture;
import io.atelier.realtime.fixture.RawSocket;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class DeliveryTest extends NodeFixture {
  @Test
  void eventsComeThroughRedisToTheirAudienceByteForByte() throws IOException {
    RawSocket instructor = joinAs(Role.INSTRUCTOR);
    RawSocket attendee = joinAs(Role.ATTENDEE);
    workshops.failingRoutes.add("events");
    String text = "<b>ü</b> \u2028 \"🎓\" ".repeat(5_000);

    commit(Audience.STAFF, "for staff");
    commit(Audience.EVERYONE, text);

    assertThat(contentOf(instructor.next())).isEqualTo("for staff");
    assertThat(contentOf(instructor.next())).isEqualTo(text);
    assertThat(contentOf(attendee.next())).isEqualTo(text);
  }

  @Test
  void anEventThatWasNeverPublishedIsFoundByThePoll() throws IOException {
    RawSocket socket = joinAs(Role.ATTENDEE);

    room.append(Audience.EVERYONE, "unpublished");

    assertThat(contentOf(socket.next())).isEqualTo("unpublished");
  }

  @Test
  void anUnreadableEntryStopsNothing() throws IOException {
    RawSocket socket = joinAs(Role.ATTENDEE);
    workshops.failingRoutes.add("events");
    String key = EventStreams.keyOf(room.id());

    redis.call("XADD", key, "*", "workshop", room.id(), "events", "{broken");
    redis.call("XADD", key, "*", "workshop", room.id());
    commit(Audience.EVERYONE, "after it");

    assertThat(contentOf(socket.next())).isEqualTo("after it");
  }

  @Test
  void roomsWorkWithoutRedisAndUseItAgainWhenItIsBack() throws IOException {
    RawSocket early = joinAs(Role.ATTENDEE);
    redis.kill();
    try {
      RawSocket late = joinAs(Role.ATTENDEE);
      late.chat("c1", "without Redis");
      assertThat(contentOf(early.next())).isEqualTo("without Redis");
      assertThat(RestAssured.get(management.resolve("/q/health/ready")).statusCode())
          .isEqualTo(200);
      await().until(() -> metric("atelier.streams.connected") == 0);
    } finally {
      redis.start();
    }

    await().until(() -> metric("atelier.streams.connected") == 1);
    workshops.failingRoutes.add("events");
    commit(Audience.EVERYONE, "through Redis");
    assertThat(contentOf(early.next())).isEqualTo("through Redis");
  }

  @Test
  void aRedisThatHangsIsGivenUpAndHoldsNobodyUp() throws IOException {
    redis.call("CLIENT", "PAUSE", "60000");
    try {
      RawSocket socket = joinAs(Role.ATTENDEE);
      room.append(Audience.EVERYONE, "while it hangs");

      assertThat(contentOf(socket.next())).isEqualTo("while it hangs");
      await().until(() -> metric("atelier.streams.connected") == 0);
    } finally {
      redis.kill();
      redis.start();
    }
    await().until(() -> metric("atelier.streams.connected") == 1);
  }

  @Test
  void aLongReplayIsPacedByTheSocketAndHandsOverToLive() throws IOException {
    String userId = room.addParticipant(Role.ATTENDEE);
    for (int i = 0; i < 10_000; i++) {
      room.append(Audience.EVERYONE, "x".repeat(1_000));
    }

    RawSocket socket = resume(userId, 0);
    await().until(() -> metric("atelier.sockets.queued.bytes") > 0);
    commit(Audience.EVERYONE, "during the replay");

    assertThat(socket.next()).hasToString("{\"type\":\"resumed\",\"seq\":0}");
    for (long seq = 1; seq <= 10_001; seq++) {
      assertThat(socket.next().get("seq").asLong()).isEqualTo(seq);
    }
    commit(Audience.EVERYONE, "live");
    assertThat(contentOf(socket.next())).isEqualTo("live");
  }

  @Test
  void aNewRoleBringsANewSnapshotAndRemovalClosesTheSocket() throws IOException {
    String userId = room.addParticipant(Role.ATTENDEE);
    RawSocket socket = join(userId);

    workshops.publish(room, room.changeRole(userId, Role.MODERATOR));
    assertThat(contentOf(socket.next())).isEqualTo("role changed");
    assertThat(socket.next().at("/payload/me/role").asText()).isEqualTo("moderator");
    commit(Audience.STAFF, "for staff");
    assertThat(contentOf(socket.next())).isEqualTo("for staff");

    workshops.publish(room, room.changeRole(userId, null));
    assertThat(socket.closeCode()).isEqualTo(4403);
  }

  @Test
  void aDeletedWorkshopClosesItsSocketsAndItsHubIsDropped() throws IOException {
    RawSocket socket = joinAs(Role.ATTENDEE);
    assertThat(metric("atelier.hubs")).isPositive();

    workshops.delete(room);

    assertThat(socket.closeCode()).isEqualTo(4404);
    await().until(() -> metric("atelier.hubs") == 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "<html>A proxy's page</html>",
        "{\"code\":\"not_found\",\"detail\":\"There is no such route.\"}",
        "{\"code\":\"not_found\",\"reason\":\"not_found\",\"params\":{\"kind\":\"route\"}}"
      })
  void a404ThatIsNotAboutTheWorkshopClosesNoSocket(String body) throws IOException {
    RawSocket socket = joinAs(Role.ATTENDEE);
    workshops.notFoundRoutes.put("admissions", body);

    assertThat(connect(room.addParticipant(Role.ATTENDEE)).status()).isEqualTo(503);

    workshops.recover();
    workshops.publish(room, room.append(Audience.EVERYONE, "still here"));
    assertThat(contentOf(socket.next())).isEqualTo("still here");
  }

  @Test
  void theFirstReleasesAnswerThatAWorkshopIsGoneClosesItsSockets() throws IOException {
    RawSocket socket = joinAs(Role.ATTENDEE);
    workshops.notFoundRoutes.put(
        "admissions", "{\"code\":\"not_found\",\"detail\":\"There is no such workshop.\"}");

    assertThat(connect(room.addParticipant(Role.ATTENDEE)).status()).isEqualTo(404);
    assertThat(socket.closeCode()).isEqualTo(4404);
  }
}
