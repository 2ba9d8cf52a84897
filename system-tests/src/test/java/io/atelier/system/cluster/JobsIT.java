package io.atelier.system.cluster;

import static io.atelier.system.harness.Waits.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.launcher.embedded.PostgresServer;
import io.atelier.system.harness.Cluster;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.SharedCluster;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedCluster.class)
class JobsIT {
  @Test
  void aJobWhoseLastAttemptWasLostBecomesADeadLetterThatTheAdminRetries(Cluster cluster)
      throws IOException, SQLException {
    Person admin = cluster.admin();
    UUID id = UUID.randomUUID();
    PostgresServer postgres = cluster.postgres();
    try (Connection database =
            DriverManager.getConnection(postgres.jdbcUrl(), postgres.user(), postgres.password());
        PreparedStatement lost =
            database.prepareStatement(
                """
                insert into jobs (id, kind, people, payload, created_at, due_at, lease, attempts)
                values (?, 'workshop_retention', '{}', json_build_object('workshop_id', gen_random_uuid()),
                  now(), now(), gen_random_uuid(), 12)
                """);
        PreparedStatement stored = database.prepareStatement("select from jobs where id = ?")) {
      lost.setObject(1, id);
      stored.setObject(1, id);
      lost.execute();

      JsonNode letter =
          eventually("a dead letter")
              .until(() -> admin.list("admin/dead-letters"), letters -> !letters.isEmpty())
              .get(0);
      assertThat(letter.path("id").asText()).isEqualTo(id.toString());
      cluster.site().register("Ada").post("admin/dead-letters/" + id + "/retry").expect(403);

      admin.post("admin/dead-letters/" + id + "/retry").expect(204);

      eventually("the job to be done")
          .until(
              () -> {
                try (ResultSet rows = stored.executeQuery()) {
                  return !rows.next();
                }
              });
      admin.delete("admin/dead-letters/" + id).expect(404);
    }
  }
}
