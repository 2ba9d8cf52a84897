package io.atelier.system.fault;

import static io.atelier.system.harness.Waits.throughout;

import io.atelier.launcher.embedded.RedisServer;
import io.atelier.launcher.process.ChildServer;
import io.atelier.system.harness.Cluster;
import io.atelier.system.harness.SharedCluster;
import io.atelier.system.history.SimulatedWorkshop;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Rounds of faults that overlap, drawn from a seed. {@code -Dfaults.rounds=200} makes the run long
 * and its seed random; {@code -Dfaults.seed=N} draws the same faults again.
 */
@ExtendWith(SharedCluster.class)
@Tag("fault")
class RandomFaultsIT {
  private static final int SHORT_RUN_ROUNDS = 3;
  private static final long SHORT_RUN_SEED = 1;
  private static final int FAULTS_A_ROUND = 3;
  private static final Duration FREEZE = Duration.ofSeconds(4);

  /** Keeps a room's log well within what can be resumed. */
  private static final int ROUNDS_A_ROOM = 5;

  @Test
  void nothingIsLostUnderFaultsThatOverlap(Cluster cluster) {
    int rounds = Integer.getInteger("faults.rounds", SHORT_RUN_ROUNDS);
    long seed =
        Long.getLong(
            "faults.seed", rounds == SHORT_RUN_ROUNDS ? SHORT_RUN_SEED : new Random().nextLong());
    System.out.println("Faults from -Dfaults.seed=" + seed);
    Random random = new Random(seed);
    List<Fault> faults = faultsOf(cluster);

    for (int left = rounds; left > 0; left -= ROUNDS_A_ROOM) {
      try (SimulatedWorkshop room = new SimulatedWorkshop(cluster.site(), random.nextLong())) {
        for (int round = 0; round < Math.min(left, ROUNDS_A_ROOM); round++) {
          room.awaitProgress();
          Collections.shuffle(faults, random);
          List<Fault> drawn = faults.subList(0, FAULTS_A_ROUND);
          System.out.println("  " + drawn.stream().map(Fault::name).toList());
          drawn.forEach(fault -> fault.action().run());
          cluster.heal();
        }
        room.assertNothingLost();
      }
    }
  }

  private record Fault(String name, Runnable action) {}

  private static List<Fault> faultsOf(Cluster cluster) {
    List<ChildServer> children = new ArrayList<>(cluster.services());
    RedisServer redis = cluster.redis();
    children.addAll(List.of(cluster.postgres(), redis));
    List<Fault> faults = new ArrayList<>();
    for (ChildServer child : children) {
      faults.add(new Fault("kill " + child.name(), child::kill));
      faults.add(new Fault("stop " + child.name(), child::stop));
      faults.add(new Fault("freeze " + child.name(), () -> freeze(child)));
    }
    faults.add(new Fault("flush redis", () -> ifAlive(redis, () -> redis.call("FLUSHALL"))));
    faults.add(new Fault("trim redis", () -> ifAlive(redis, () -> Streams.trim(redis))));
    return faults;
  }

  private static void freeze(ChildServer child) {
    Freeze.during(List.of(child), () -> throughout(FREEZE, () -> {}));
  }

  private static void ifAlive(ChildServer child, Runnable action) {
    if (child.isAlive()) {
      action.run();
    }
  }
}
