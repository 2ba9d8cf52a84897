package io.atelier.system.fault;

import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.launcher.Service;
import io.atelier.launcher.ServiceKind;
import io.atelier.system.harness.Cluster;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.SharedCluster;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedCluster.class)
@Tag("fault")
class FrozenServiceIT {
  /**
   * Half of the gateway's timeout, and over twice the silence after which it gives a replica up.
   */
  private static final Duration PROMISED = Duration.ofSeconds(10);

  @Test
  void readsMoveToTheOtherReplicaAndWithoutOneAreRefusedLongBeforeTheirTimeout(Cluster cluster) {
    Person teacher = cluster.gateway(0).register("Ingrid");
    String path = teacher.createWorkshop().path("messages");
    List<Service> replicas = cluster.replicas(ServiceKind.WORKSHOP);

    Freeze.during(
        replicas.subList(0, 1),
        () -> {
          // The gateway takes the replicas in turn, so some of these reach the frozen one.
          for (int i = 0; i < 10; i++) {
            teacher.get(path).expect(200);
          }
          Freeze.during(
              replicas.subList(1, 2),
              () -> {
                Instant sent = Instant.now();
                assertThat(teacher.get(path).expect(503).path("retryable").asBoolean()).isTrue();
                assertThat(Duration.between(sent, Instant.now())).isLessThan(PROMISED);
              });
        });

    cluster.heal();
    teacher.get(path).expect(200);
  }
}
