package io.atelier.realtime.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.Json;
import io.atelier.protocol.Role;
import io.atelier.realtime.fixture.NodeDependencies;
import io.atelier.realtime.fixture.NodeFixture;
import io.atelier.realtime.fixture.RawSocket;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LimitsTest extends NodeFixture {
  private static final String LEASES = "atelier:sockets:leases";

  @Test
  void aFullNodeAnswers503UntilASocketCloses() throws IOException {
    // Refused handshakes must give their permits back.
    for (int i = 0; i < 3; i++) {
      assertThat(connect("stranger").status()).isEqualTo(404);
    }
    RawSocket first = joinAs(Role.ATTENDEE);
    for (int i = 1; i < NodeDependencies.SOCKETS_PER_NODE; i++) {
      joinAs(Role.ATTENDEE);
    }
    String userId = room.addParticipant(Role.ATTENDEE);

    RawSocket refused = connect(userId);

    assertThat(refused.status()).isEqualTo(503);
    assertThat(refused.header("retry-after")).isIn("1", "2", "3");
    assertThat(refused.problem().get("code").asText()).isEqualTo("overloaded");
    first.close();
    await().until(() -> connect(userId).status() == 101);
  }

  @Test
  void aPersonsEleventhSocketIsClosedEvenWithoutRedis() throws IOException {
    String userId = room.addParticipant(Role.ATTENDEE);
    redis.kill();
    try {
      RawSocket first = join(userId);
      for (int i = 1; i < 10; i++) {
        join(userId);
      }

      assertThat(connect(userId).closeCode()).isEqualTo(4429);

      first.close();
      await().until(() -> metric("atelier.sockets") == 9);
      join(userId);
    } finally {
      redis.start();
    }
    awaitCountsInRedis(userId, "10");
  }

  @Test
  void socketsOnAnotherNodeCountUntilItsLeaseEnds() throws IOException {
    String userId = room.addParticipant(Role.ATTENDEE);
    join(userId);
    awaitCountsInRedis(userId, "1");
    redis.call("ZADD", LEASES, "+inf", "other node");
    redis.call("HSET", "atelier:sockets:of:" + userId, "other node", "9");

    assertThat(connect(userId).closeCode()).isEqualTo(4429);

    redis.call("ZADD", LEASES, Long.toString(System.currentTimeMillis()), "other node");
    await().until(() -> !redis.call("ZRANGE", LEASES, "0", "-1").contains("other node"));
    join(userId);
  }

  @Test
  void countsComeBackAfterRedisIsWipedAndGoWithTheirSockets() throws IOException {
    String userId = room.addParticipant(Role.ATTENDEE);
    RawSocket socket = join(userId);
    awaitCountsInRedis(userId, "1");

    redis.call("FLUSHALL");
    awaitCountsInRedis(userId, "1");

    socket.close();
    awaitCountsInRedis(userId);
  }

  @Test
  void oneSocketsCommandsInFlightAreBounded() throws IOException {
    RawSocket socket = joinAs(Role.INSTRUCTOR);
    workshops.holdCommands();

    for (int i = 1; i <= 257; i++) {
      socket.chat("c" + i, "text");
    }

    JsonNode error = socket.next();
    assertThat(error.get("id").asText()).isEqualTo("c257");
    assertThat(error.get("code").asText()).isEqualTo("rate_limited");
    assertThat(error.get("retry_after_ms").asInt()).isPositive();
    // Until they are answered they hold the node's memory, which another test measures.
    workshops.recover();
    for (int i = 1; i <= 256; i++) {
      socket.next("ack", "error");
    }
  }

  @Test
  void theNodeShedsCommandsBeyondARoomsShareOfItsMemoryAndRecovers() throws IOException {
    RawSocket socket = joinAs(Role.INSTRUCTOR);
    room = workshops.newRoom();
    RawSocket elsewhere = joinAs(Role.INSTRUCTOR);
    String large = "x".repeat(100_000);
    workshops.holdCommands();

    // The tests allow 1 MiB, of which a room may have three quarters.
    for (int i = 1; i <= 8; i++) {
      socket.send(Json.write(Map.of("type", "chat", "id", "c" + i, "padding", large)));
    }

    JsonNode error = socket.next();
    assertThat(error.get("id").asText()).isEqualTo("c8");
    assertThat(error.get("code").asText()).isEqualTo("overloaded");
    elsewhere.send(
        Json.write(Map.of("type", "chat", "id", "e1", "content", "text", "padding", large)));
    elsewhere.send("{\"type\":\"ping\"}");
    assertThat(elsewhere.next("pong", "error").get("type").asText()).isEqualTo("pong");
    workshops.recover();
    for (int i = 1; i <= 7; i++) {
      socket.next("ack", "error");
    }
    socket.chat("c8", large);
    assertThat(socket.next("ack", "error").get("type").asText()).isEqualTo("ack");
  }

  private void awaitCountsInRedis(String userId, String... counts) {
    await()
        .untilAsserted(
            () ->
                assertThat(redis.call("HVALS", "atelier:sockets:of:" + userId))
                    .containsExactly(counts));
  }
}
