package io.atelier.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TopologyTest {
  @TempDir Path home;
  @TempDir Path data;

  @BeforeEach
  void packageServices() throws IOException {
    for (ServiceKind kind : ServiceKind.values()) {
      Path module = Files.createDirectory(home.resolve(kind.lowerCaseName() + "-service"));
      Files.createFile(module.resolve("quarkus-run.jar"));
    }
  }

  @Test
  void onlyGatewaysListenOnTheChosenHost() {
    for (Service service : plan(Map.of()).services()) {
      assertThat(service.prepare().environment())
          .containsEntry("QUARKUS_MANAGEMENT_HOST", "127.0.0.1")
          .containsEntry(
              "QUARKUS_HTTP_HOST", service.kind().equals("gateway") ? "0.0.0.0" : "127.0.0.1");
    }
  }

  @Test
  void gatewaysAreToldOfEveryReplica() {
    Topology topology = plan(Map.of());
    List<Service> nodes = topology.services(ServiceKind.REALTIME);

    assertThat(environment(topology, ServiceKind.GATEWAY))
        .containsEntry(
            "ATELIER_REALTIME_SERVICE",
            "127.0.0.1:" + nodes.get(0).port() + ",127.0.0.1:" + nodes.get(1).port());
  }

  @Test
  void theUsersOwnServersReplaceTheEmbeddedOnes() {
    Map<String, String> own =
        Map.of(
            "ATELIER_DATABASE_URL", "jdbc:postgresql://127.0.0.1/own",
            "ATELIER_DATABASE_PASSWORD", "own",
            "ATELIER_REDIS_URL", "redis://127.0.0.1");
    Topology topology = plan(own);

    assertThat(topology.stores()).isEmpty();
    assertThat(environment(topology, ServiceKind.WORKSHOP)).containsAllEntriesOf(own);
  }

  @Test
  void settingsWinOverTheLocalDefaultsUnlessTheyAreEmpty() {
    Map<String, String> settings =
        Launcher.settings(Map.of("ATELIER_SIGN_UP", "closed", "ATELIER_ADMIN_EMAIL", ""));

    assertThat(environment(plan(settings), ServiceKind.WORKSHOP))
        .containsEntry("ATELIER_SIGN_UP", "closed")
        .containsEntry("ATELIER_ADMIN_EMAIL", "admin@atelier.local");
  }

  @Test
  void aServiceGetsOnlyThePasswordsThatItNeeds() {
    Topology topology = plan(Map.of());

    assertThat(environment(topology, ServiceKind.GATEWAY))
        .doesNotContainKeys(
            "ATELIER_DATABASE_PASSWORD", "ATELIER_ADMIN_PASSWORD", "ATELIER_REDIS_URL");
    assertThat(environment(topology, ServiceKind.REALTIME))
        .containsKey("ATELIER_REDIS_URL")
        .doesNotContainKeys("ATELIER_DATABASE_PASSWORD", "ATELIER_ADMIN_PASSWORD");
  }

  @Test
  void secretsLastFromOneRunToTheNext() {
    String key = environment(plan(Map.of()), ServiceKind.GATEWAY).get("ATELIER_IDENTITY_KEY");

    assertThat(key).hasSize(64);
    assertThat(environment(plan(Map.of()), ServiceKind.GATEWAY))
        .containsEntry("ATELIER_IDENTITY_KEY", key);
  }

  @Test
  void chosenManagementPortsRunThroughTheServicesInOrder() {
    Topology topology = plan(Map.of(), "--management-port=9000");

    assertThat(topology.services())
        .extracting(service -> service.kind() + " " + service.managementUrl().getPort())
        .containsExactly(
            "gateway 9000", "gateway 9001", "workshop 9002", "realtime 9003", "realtime 9004");
  }

  @Test
  void onlyGatewaysEndTlsAndEachOnAPortOfItsOwn() throws IOException {
    String pem = Files.createFile(home.resolve("tls.pem")).toString();
    Topology topology =
        plan(
            Launcher.settings(
                Map.of(
                    "QUARKUS_HTTP_SSL_CERTIFICATE_FILES",
                    pem,
                    "QUARKUS_HTTP_SSL_CERTIFICATE_KEY_FILES",
                    pem)));

    assertThat(topology.services(ServiceKind.GATEWAY))
        .extracting(gateway -> gateway.prepare().environment().get("QUARKUS_HTTP_SSL_PORT"))
        .containsExactly("8443", "8444");
    assertThat(topology.services(ServiceKind.WORKSHOP, ServiceKind.REALTIME))
        .flatMap(service -> service.prepare().environment().keySet())
        .noneMatch(name -> name.toString().startsWith("QUARKUS_HTTP_SSL_"));
  }

  @Test
  void aCertificateWithoutItsKeyIsRefused() throws IOException {
    String pem = Files.createFile(home.resolve("tls.pem")).toString();

    assertThatThrownBy(() -> plan(Map.of("QUARKUS_HTTP_SSL_CERTIFICATE_FILES", pem)))
        .hasMessage("Set QUARKUS_HTTP_SSL_CERTIFICATE_KEY_FILES to a PEM file that you can read.");
  }

  @Test
  void onlyAnEmbeddedDatabaseThatExistsCanBeARestoredOne() {
    Topology empty = plan(Map.of());
    Topology own = plan(Map.of("ATELIER_DATABASE_URL", "jdbc:postgresql://127.0.0.1/own"));

    assertThatThrownBy(() -> RestoredDatabase.prepare(empty.stores()))
        .hasMessageContaining("holds no database");
    assertThatThrownBy(() -> RestoredDatabase.prepare(own.stores()))
        .hasMessageContaining("run ops/after-restore.sql");
  }

  private Topology plan(Map<String, String> settings, String... flags) {
    Options options =
        Options.parse(
            Stream.concat(Stream.of("--gateways=2", "--realtimes=2"), Stream.of(flags)).toList());
    PublicPorts ports = new PublicPorts(new InetSocketAddress(0).getAddress(), options.port(), 2);
    try (DataFolder folder = DataFolder.open(data)) {
      return Topology.plan(options, ports, home, folder, settings);
    }
  }

  private static Map<String, String> environment(Topology topology, ServiceKind kind) {
    return topology.services(kind).get(0).prepare().environment();
  }
}
