package io.atelier.system.deploy;

import static io.atelier.system.deploy.Manifests.K8S;
import static io.atelier.system.harness.Waits.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.launcher.embedded.PostgresServer;
import io.atelier.launcher.embedded.RedisServer;
import io.atelier.system.harness.Checkout;
import io.atelier.system.harness.Person;
import io.atelier.system.history.SimulatedWorkshop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(value = OS.LINUX, disabledReason = "Each replica needs a loopback address of its own")
@Tag("deployment")
class ComposeIT {
  private static final String CHOSEN_PASSWORD = "chosen-by-the-operator";

  /** As Compose itself has read and checked them, for an operator who has set one variable. */
  private static JsonNode services;

  @BeforeAll
  static void parse(@TempDir Path folder) throws IOException {
    String compose = System.getenv().getOrDefault("COMPOSE", "docker-compose");
    Path parsed = folder.resolve("parsed.yml");
    Path variables =
        Files.writeString(folder.resolve(".env"), "ATELIER_ADMIN_PASSWORD=" + CHOSEN_PASSWORD);
    ProcessResult.command(
            Map.of(),
            "sh",
            "-c",
            compose + " --file docker-compose.yml --env-file \"$1\" config >\"$0\"",
            parsed.toString(),
            variables.toString())
        .expectSuccess();
    services = Manifests.YAML.readTree(parsed.toFile()).required("services");
  }

  @Test
  void onlyTheGatewayIsPublishedAndWhateverKeepsRunningIsChecked() {
    services.forEachEntry(
        (name, service) -> {
          assertThat(service.has("ports")).as(name).isEqualTo(name.equals("gateway-service"));
          assertThat(service.has("healthcheck")).as(name).isEqualTo(!name.equals("secrets"));
          assertThat(service.path("read_only").asBoolean()).as(name).isTrue();
        });
  }

  @Test
  void itRunsTheImagesOfTheManifestsWithTheirGracePeriods() {
    for (Workload workload : K8S.workloads()) {
      if (!workload.name().equals("generate-secrets")) {
        assertThat(services.required(workload.name()).path("image"))
            .isEqualTo(workload.container().path("image"));
      }
    }
    for (Workload workload : K8S.services()) {
      JsonNode service = services.required(workload.name());
      assertThat(service.at("/build/args/SERVICE").asText()).isEqualTo(workload.name());
      assertThat(Duration.parse("PT" + service.path("stop_grace_period").asText()))
          .isGreaterThanOrEqualTo(workload.gracePeriod());
    }
  }

  @Test
  void secretsAreMadeOnceAndAMissingOneIsMadeAgain(@TempDir Path folder) throws IOException {
    generateSecrets(folder);
    String kept = Files.readString(folder.resolve("database/settings.properties"));
    String lost = Files.readString(folder.resolve("redis/password")).strip();
    Files.delete(folder.resolve("redis/password"));

    generateSecrets(folder);

    String renewed = Files.readString(folder.resolve("redis/password")).strip();
    assertThat(folder.resolve("database/settings.properties")).hasContent(kept);
    assertThat(renewed).hasSize(64).isNotEqualTo(lost);
    assertThat(folder.resolve("redis/redis.conf")).hasContent("requirepass " + renewed);
    assertThat(folder.resolve("redis/settings.properties")).content().contains(renewed);
  }

  @Test
  void theServicesHoldARoomWithTheEnvironmentAndVolumesThatItGivesThem() throws IOException {
    try (PodNetwork network = new PodNetwork("compose")) {
      Path secrets = network.folder().resolve("secrets");
      generateSecrets(secrets);
      PostgresServer postgres =
          network.postgres(Files.readString(secrets.resolve("database/password")).strip());
      RedisServer redis =
          network.redis(Files.readString(secrets.resolve("redis/password")).strip());
      Path redisSettings = secrets.resolve("redis/settings.properties");
      Files.writeString(
          redisSettings, PodNetwork.mapAddresses(Files.readString(redisSettings), postgres, redis));
      postgres.start();
      redis.start();

      List<Pod> containers = new ArrayList<>();
      for (Workload workload : K8S.services()) {
        Map<String, String> environment = environment(services.required(workload.name()));
        environment.replaceAll(
            (name, value) ->
                PodNetwork.mapAddresses(value, postgres, redis)
                    .replace("/secrets/", secrets + "/"));
        containers.add(network.publish(network.launch(workload, environment)));
      }
      network.awaitReady();

      assertThat(containers).allMatch(ComposeIT::isHealthy);
      Person admin = network.site().logIn("admin@atelier.local", CHOSEN_PASSWORD);
      try (SimulatedWorkshop room = new SimulatedWorkshop(admin, 1)) {
        room.assertNothingLost();
      }
      Pod node = network.running("realtime-service").get(0);
      eventually("the node to read Redis")
          .until(() -> node.metric("atelier_streams_connected") == 1);
      assertThatThrownBy(() -> network.site().register("Stranger")).hasMessageContaining("403");

      postgres.stop();
      eventually("the health check to fail")
          .until(() -> !isHealthy(network.running("workshop-service").get(0)));
    }
  }

  private static void generateSecrets(Path folder) throws IOException {
    for (String volume : List.of("services", "database", "redis")) {
      assertThat(services.at("/secrets/volumes").toString()).contains("/secrets/" + volume);
      Files.createDirectories(folder.resolve(volume));
    }
    assertThat(ProcessResult.successfully("sh", "images/generate-secrets", folder.toString()))
        .isEmpty();
  }

  /** Without the variables that are unset, and having checked that its files are mounted. */
  private static Map<String, String> environment(JsonNode service) {
    Map<String, String> environment = Manifests.strings(service.required("environment"));
    environment.keySet().removeIf(name -> service.path("environment").path(name).isNull());
    for (String file : environment.get("QUARKUS_CONFIG_LOCATIONS").split(",", -1)) {
      assertThat(service.path("volumes").toString()).contains(Path.of(file).getParent().toString());
    }
    return environment;
  }

  private static boolean isHealthy(Pod container) {
    List<String> test =
        Manifests.texts(services.required(container.kind()).at("/healthcheck/test"));
    String program = test.get(1).replace("/app/", Checkout.ROOT + "/images/");
    Map<String, String> inside = Map.of("QUARKUS_MANAGEMENT_HOST", container.address());
    return ProcessResult.command(inside, program, test.get(2)).status() == 0;
  }
}
