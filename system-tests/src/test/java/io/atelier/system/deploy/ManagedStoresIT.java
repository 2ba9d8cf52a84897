package io.atelier.system.deploy;

import static io.atelier.system.deploy.Manifests.K8S;
import static io.atelier.system.harness.Waits.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.launcher.embedded.PostgresServer;
import io.atelier.launcher.process.Ports;
import io.atelier.launcher.process.PrivateFiles;
import io.atelier.system.history.SimulatedWorkshop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Stores that take only TLS, under a private authority, reached as docs/deployment.md says. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "Each pod needs a loopback address of its own")
@Tag("deployment")
class ManagedStoresIT {
  @Test
  void theOverridesAndTheSecretAreEnoughAndACertificateForAnotherHostIsRefused() throws Exception {
    try (PodNetwork network = new PodNetwork("managed-stores")) {
      Installation installation = new Installation(network);
      Certificate certificate = Certificate.generate(network.folder());
      Path trust = Files.writeString(network.folder().resolve("ca.pem"), certificate.pem());
      startWithTlsOnly(installation.postgres, network.folder().resolve("postgres"), certificate);
      installation.redis.start();

      try (TlsProxy front = new TlsProxy(certificate, installation.redis.port())) {
        String redisUrl = "rediss://:" + installation.redis.password() + "@%s:" + front.port();
        installation.secret.put("redis-url", redisUrl.formatted(Ports.LOOPBACK));
        installation.overrides.putAll(
            Map.of(
                "ATELIER_DATABASE_URL",
                installation.postgres.jdbcUrl() + "?sslmode=verify-full&sslrootcert=" + trust,
                "QUARKUS_REDIS_TLS_TRUST_CERTIFICATE_PEM",
                "true",
                "QUARKUS_REDIS_TLS_TRUST_CERTIFICATE_PEM_CERTS",
                trust.toString()));
        for (Workload service : K8S.services()) {
          network.publish(network.launch(service, installation.environment(service)));
        }
        network.awaitReady();

        try (SimulatedWorkshop room =
            new SimulatedWorkshop(installation.admin(network.site()), 1)) {
          room.assertNothingLost();
        }
        Pod node = network.running("realtime-service").get(0);
        eventually("the node to read Redis")
            .until(() -> node.metric("atelier_streams_connected") == 1);
        assertThat(installation.redis.call("SCAN", "0", "COUNT", "1000", "TYPE", "stream"))
            .as("a cursor, and the stream that workshop-service wrote")
            .hasSizeGreaterThan(1);

        installation.secret.put("redis-url", redisUrl.formatted("localhost"));
        Pod misled = network.launch(node.workload(), installation.environment(node.workload()));
        misled.awaitReady();
        eventually("the refusal")
            .until(
                () -> Files.readString(misled.logFile()).matches("(?s).*(SSL|No name matching).*"));
        assertThat(misled.metric("atelier_streams_connected")).isZero();
      }
    }
  }

  private static void startWithTlsOnly(PostgresServer server, Path folder, Certificate certificate)
      throws IOException {
    server.start();
    server.stop();
    Path cluster = folder.resolve("cluster");
    PrivateFiles.write(cluster.resolve("server.crt"), certificate.pem());
    PrivateFiles.write(cluster.resolve("server.key"), certificate.keyPem());
    Files.writeString(
        cluster.resolve("pg_hba.conf"), "hostssl all all 127.0.0.1/32 scram-sha-256\n");
    Files.writeString(cluster.resolve("postgresql.conf"), "ssl = on\n", StandardOpenOption.APPEND);
    server.start();
  }
}
