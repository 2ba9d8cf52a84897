package io.atelier.system.deploy;

import static io.atelier.system.deploy.Manifests.K8S;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.launcher.embedded.PostgresServer;
import io.atelier.system.harness.Site;
import io.atelier.system.history.SimulatedWorkshop;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The packaged services, started, probed and replaced as the manifests say. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "Each pod needs a loopback address of its own")
@Tag("deployment")
class AppliedManifestsIT {
  private static PodNetwork network;
  private static Installation installation;

  /** In the order of the files, and waiting for nothing: so two replicas migrate at once. */
  @BeforeAll
  static void apply() throws Exception {
    network = new PodNetwork("kubernetes");
    installation = new Installation(network);
    installation.postgres.launch();
    installation.redis.launch();
    for (Workload service : K8S.services()) {
      JsonNode autoscaler = K8S.get("HorizontalPodAutoscaler", service.name());
      for (int left = autoscaler.at("/spec/minReplicas").asInt(); left > 0; left--) {
        network.publish(network.launch(service, installation.environment(service)));
      }
    }
    network.awaitReady();
  }

  @AfterAll
  static void delete() {
    network.close();
  }

  @Test
  void everyPodPassesItsThreeProbesAndCanBeScraped() {
    for (Workload service : K8S.services()) {
      assertThat(network.running(service.name()))
          .hasSize(2)
          .allMatch(pod -> pod.isReady() && pod.passes("livenessProbe"))
          .allMatch(pod -> pod.metric("process_uptime_seconds") > 0);
    }
  }

  @Test
  void theAdminSignsInWithTheGeneratedPasswordAndNobodyCanSignUp() {
    Site site = network.site();

    assertThat(installation.admin(site).createWorkshop().joinCode()).isNotEmpty();
    assertThatThrownBy(() -> site.register("Stranger")).hasMessageContaining("403");
  }

  @Test
  void aRollingUpdateFailsNoRequestThoughALaterVersionHasMigratedTheDatabase() throws SQLException {
    RollingUpdate update = new RollingUpdate(network, installation);
    try (SimulatedWorkshop room = new SimulatedWorkshop(installation.admin(update.ingress()), 1)) {
      room.awaitProgress();
      migrateAsALaterVersionWould();

      update.run(K8S.services());

      room.assertNothingLost();
      assertThat(room.failedRequests()).isEmpty();
      assertThat(room.closeCodes()).containsOnly(1012);
    }
  }

  /** The pods that start after this are in the position of a rollback, or of a late restart. */
  private static void migrateAsALaterVersionWould() throws SQLException {
    PostgresServer server = installation.postgres;
    try (Connection connection =
            DriverManager.getConnection(server.jdbcUrl(), server.user(), server.password());
        Statement statement = connection.createStatement()) {
      statement.execute(
          """
          alter table workshops add column from_a_later_version text not null default '';
          insert into flyway_schema_history (installed_rank, version, description, type, script,
              checksum, installed_by, execution_time, success)
            values (99999, '99999', 'later', 'SQL', 'V99999__later.sql', 1, 'atelier', 1, true)
          """);
    }
  }
}
