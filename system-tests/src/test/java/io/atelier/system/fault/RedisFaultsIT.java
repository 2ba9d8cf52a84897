package io.atelier.system.fault;

import static io.atelier.system.harness.Waits.eventually;
import static io.atelier.system.harness.Waits.throughout;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.launcher.Service;
import io.atelier.launcher.ServiceKind;
import io.atelier.launcher.embedded.RedisServer;
import io.atelier.system.harness.Cluster;
import io.atelier.system.harness.Commands;
import io.atelier.system.harness.SharedCluster;
import io.atelier.system.history.SimulatedWorkshop;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedCluster.class)
@Tag("fault")
class RedisFaultsIT {
  private final Cluster cluster;
  private final RedisServer redis;
  private final SimulatedWorkshop room;

  RedisFaultsIT(Cluster cluster) {
    this.cluster = cluster;
    redis = cluster.redis();
    room = new SimulatedWorkshop(cluster.site(), 2);
  }

  @BeforeEach
  void awaitTraffic() {
    room.awaitProgress();
  }

  @AfterEach
  void judge() {
    try (room) {
      Streams.awaitInUse(redis, room);
      room.assertNothingLost();
      assertThat(room.closeCodes()).isEmpty();
      assertThat(room.failedRequests()).isEmpty();
    }
  }

  @Test
  void theRoomSurvivesFlushes() {
    throughout(Duration.ofSeconds(2), () -> redis.call("FLUSHALL"));
  }

  @Test
  void theRoomSurvivesTrimsOfEntriesThatNoNodeHasRead() {
    Freeze.during(
        cluster.replicas(ServiceKind.REALTIME),
        () -> {
          for (int number = 1; number <= 5; number++) {
            JsonNode command = Commands.chat("Trimmed unread " + number);
            room.record(command, room.instructor().command(room.workshop(), command).expect(200));
          }
          eventually("the publishing")
              .until(() -> Streams.entries(redis).toString().contains("Trimmed unread 5"));
          Streams.trim(redis);
        });
  }

  @Test
  void theRoomSurvivesARestartThatLeavesRedisEmpty() {
    redis.kill();
    redis.start();
  }

  @Test
  void withoutRedisForAMinuteEventsArriveWithinTwoSecondsAndPeopleStillJoin() {
    redis.kill();
    try {
      for (int number = 1; number <= 3; number++) {
        throughout(Duration.ofSeconds(20), () -> assertThat(room.closeCodes()).isEmpty());
        assertThat(cluster.services()).allMatch(Service::isReady);
        room.admit("Latecomer " + number);
      }
      room.awaitProgress();
    } finally {
      redis.start();
    }

    assertThat(room.longestDelay()).isLessThan(Duration.ofSeconds(2));
  }
}
