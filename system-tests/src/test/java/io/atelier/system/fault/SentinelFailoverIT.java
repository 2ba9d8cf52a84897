package io.atelier.system.fault;

import static io.atelier.system.harness.Waits.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.launcher.embedded.RedisServer;
import io.atelier.system.harness.Cluster;
import io.atelier.system.history.SimulatedWorkshop;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("fault")
class SentinelFailoverIT {
  private static final String MASTER = "atelier";

  private final RedisServer master = RedisServer.throwaway();
  private final RedisServer replica = master.throwawayReplica();
  private final RedisServer sentinel = master.throwawaySentinel(MASTER);

  @AfterEach
  void discard() {
    List.of(sentinel, replica, master).forEach(RedisServer::discard);
  }

  @Test
  void theServicesFollowSentinelToTheNewMaster() {
    Map<String, String> settings =
        Map.of(
            "ATELIER_REDIS_URL",
            sentinel.url(),
            "ATELIER_REDIS_MODE",
            "sentinel",
            "ATELIER_REDIS_MASTER_NAME",
            MASTER);
    try (Cluster cluster = Cluster.small("sentinel", settings);
        SimulatedWorkshop room = new SimulatedWorkshop(cluster.site(), 3)) {
      Streams.awaitInUse(master, room);
      eventually("Sentinel to know the replica")
          .until(() -> sentinel.call("SENTINEL", "replicas", MASTER).contains("ok"));

      master.kill();

      eventually("the promotion").until(() -> replica.call("ROLE").get(0).equals("master"));
      Streams.awaitInUse(replica, room);
      room.assertNothingLost();
      assertThat(room.closeCodes()).isEmpty();
      assertThat(room.failedRequests()).isEmpty();
    }
  }
}
