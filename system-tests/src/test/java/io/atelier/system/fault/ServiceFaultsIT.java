package io.atelier.system.fault;

import static io.atelier.launcher.ServiceKind.WORKSHOP;
import static io.atelier.system.harness.Waits.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.launcher.Service;
import io.atelier.launcher.ServiceKind;
import io.atelier.launcher.embedded.RedisServer;
import io.atelier.system.harness.Cluster;
import io.atelier.system.harness.Commands;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.RoomSocket;
import io.atelier.system.harness.SharedCluster;
import io.atelier.system.history.SimulatedWorkshop;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@ExtendWith(SharedCluster.class)
@Tag("fault")
class ServiceFaultsIT {
  private final Cluster cluster;
  private final SimulatedWorkshop room;

  ServiceFaultsIT(Cluster cluster) {
    this.cluster = cluster;
    room = new SimulatedWorkshop(cluster.site(), 1);
  }

  @AfterEach
  void leave() {
    room.close();
  }

  @ParameterizedTest
  @EnumSource
  void theRoomGoesOnWhileEitherReplicaIsKilled(ServiceKind kind) {
    for (Service replica : cluster.replicas(kind)) {
      cluster.heal();
      room.awaitProgress();
      replica.kill();
      room.awaitProgress();
    }

    room.assertNothingLost();
    assertThat(room.closeCodes().isEmpty())
        .as("every socket stayed open")
        .isEqualTo(kind == WORKSHOP);
  }

  @Test
  void roomsThatShareCommitsLoseNothingWhenTheReplicaWritingThemIsKilled() {
    try (SimulatedWorkshop second = new SimulatedWorkshop(room.instructor(), 2);
        SimulatedWorkshop third = new SimulatedWorkshop(room.instructor(), 3)) {
      List<SimulatedWorkshop> rooms = List.of(room, second, third);
      eventually("a joint commit")
          .until(
              () ->
                  cluster.replicas(WORKSHOP).stream()
                      .anyMatch(
                          replica -> replica.metric("atelier_commit_joint_workshops_sum") > 0));
      cluster.replicas(WORKSHOP).get(0).kill();
      rooms.forEach(SimulatedWorkshop::awaitProgress);
      cluster.heal();

      rooms.forEach(SimulatedWorkshop::assertNothingLost);
    }
  }

  @Test
  void anEventArrivesThoughItsReplicaWasKilledBetweenCommitAndPublish() {
    RedisServer redis = cluster.redis();
    JsonNode command = Commands.chat("Committed and never published");
    room.awaitProgress();

    // Redis now holds every write back, and forgets those whose connection ends meanwhile.
    redis.call("CLIENT", "PAUSE", "60000", "WRITE");
    try {
      room.record(command, room.instructor().command(room.workshop(), command).expect(200));
      cluster.replicas(WORKSHOP).forEach(Service::kill);
      redis.call("CLIENT", "KILL", "TYPE", "normal");
    } finally {
      redis.call("CLIENT", "UNPAUSE");
    }
    cluster.heal();

    room.assertNothingLost();
    assertThat(Streams.entries(redis))
        .anyMatch(entry -> entry.contains(room.workshop().id()))
        .noneMatch(entry -> entry.contains("never published"));
  }

  @Test
  void aCommandWhoseAckWasLostIsDoneOnceWhenItIsSentAgainThroughAnotherNode() {
    Person ada = room.guest("Ada");
    JsonNode command = Commands.chat("Did that get through?");
    List<Integer> before = cluster.socketsByNode();
    RoomSocket first = ada.via(cluster.gateway(0)).enter(room.workshop());
    int node = cluster.socketsByNode().get(0) > before.get(0) ? 0 : 1;

    first.stopReading();
    first.send(command);
    eventually("the commit")
        .until(() -> ada.messages(room.workshop()).contains("Did that get through?"));
    first.close();
    cluster.replicas(ServiceKind.REALTIME).get(node).kill();

    JsonNode ack = ada.via(cluster.gateway(1)).enter(room.workshop()).ask(command);
    room.record(command, ack);
    assertThat(ada.command(room.workshop(), command).expect(200)).isEqualTo(ack);
    room.assertNothingLost();
  }

  @Test
  void aRollingRestartOfAllSixFailsNoRequest() {
    for (Service replica : cluster.services()) {
      room.awaitProgress();
      replica.stop();
      cluster.heal();
    }

    room.assertNothingLost();
    assertThat(room.failedRequests()).isEmpty();
    assertThat(room.closeCodes()).containsOnly(1012);
  }
}
