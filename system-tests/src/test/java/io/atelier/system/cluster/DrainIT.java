package io.atelier.system.cluster;

import static io.atelier.system.harness.Waits.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.launcher.Service;
import io.atelier.launcher.ServiceKind;
import io.atelier.system.harness.Cluster;
import io.atelier.system.harness.Http;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.RoomSocket;
import io.atelier.system.harness.RoomSocket.Closure;
import io.atelier.system.harness.SharedCluster;
import io.atelier.system.harness.Waits;
import io.atelier.system.harness.Workshop;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@ExtendWith(SharedCluster.class)
@Tag("fault")
class DrainIT {
  private static final int GUESTS = 30;

  /** Half of the local stack's drain window. */
  private static final Duration LEAST_SPREAD = Duration.ofSeconds(1);

  private final Cluster cluster;

  DrainIT(Cluster cluster) {
    this.cluster = cluster;
  }

  @ParameterizedTest
  @EnumSource(names = {"GATEWAY", "REALTIME"})
  void aStoppingReplicaTurnsUnreadyAndThenClosesItsSocketsOneByOne(ServiceKind kind) {
    Workshop workshop = cluster.site().register("Instructor").createWorkshop();
    List<RoomSocket> sockets = new ArrayList<>();
    for (int number = 0; number < GUESTS; number++) {
      Person guest = cluster.site().guest(workshop, "Guest " + number);
      sockets.add(guest.via(cluster.gateway(number % 2)).enter(workshop));
    }
    assertThat(cluster.socketsByNode()).allMatch(count -> count >= GUESTS / 3, "a fair share");
    int held = kind == ServiceKind.GATEWAY ? GUESTS / 2 : cluster.socketsByNode().get(0);
    Service replica = cluster.replicas(kind).get(0);

    replica.terminate();

    URI ready = replica.managementUrl().resolve("/q/health/ready");
    eventually("it to turn unready").until(() -> Http.get(ready).statusCode() == 503);
    assertThat(replica.awaitExit(Waits.LIMIT)).isTrue();
    List<Closure> closures =
        eventually("its sockets to close")
            .until(() -> closures(sockets), all -> all.size() == held);
    assertThat(closures).extracting(Closure::code).containsOnly(1012);
    assertThat(Duration.between(closures.get(0).at(), closures.get(held - 1).at()))
        .isGreaterThan(LEAST_SPREAD);
  }

  @Test
  void withNothingConnectedAReplicaDoesNotWaitOutItsWindow() {
    List<Service> idle =
        List.of(
            cluster.replicas(ServiceKind.GATEWAY).get(0),
            cluster.replicas(ServiceKind.REALTIME).get(0));
    idle.forEach(replica -> replica.override(Map.of("ATELIER_DRAIN_WINDOW", "10m")));
    try {
      idle.forEach(Service::kill);
      cluster.heal();

      idle.forEach(Service::terminate);

      assertThat(idle).allMatch(replica -> replica.awaitExit(Duration.ofSeconds(15)));
    } finally {
      idle.forEach(replica -> replica.override(Map.of()));
      idle.forEach(Service::kill);
    }
  }

  private static List<Closure> closures(List<RoomSocket> sockets) {
    return sockets.stream()
        .filter(socket -> !socket.isOpen())
        .map(RoomSocket::awaitClosure)
        .sorted(Comparator.comparing(Closure::at))
        .toList();
  }
}
