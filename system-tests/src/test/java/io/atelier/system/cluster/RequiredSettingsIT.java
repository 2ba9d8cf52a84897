package io.atelier.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.launcher.process.Ports;
import io.atelier.system.harness.Checkout;
import io.atelier.system.harness.Waits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No store is running here, so a service must refuse before it waits for one. */
@Tag("deployment")
class RequiredSettingsIT {
  private static final String NOWHERE = "127.0.0.1:" + Ports.free();
  private static final Map<String, String> COMPLETE =
      Map.of(
          "ATELIER_IDENTITY_KEY",
          "k".repeat(32),
          "ATELIER_SERVICE_TOKEN",
          "t".repeat(32),
          "ATELIER_WORKSHOP_SERVICE",
          NOWHERE,
          "ATELIER_REALTIME_SERVICE",
          NOWHERE,
          "ATELIER_REDIS_URL",
          "redis://" + NOWHERE,
          "ATELIER_DATABASE_URL",
          "jdbc:postgresql://" + NOWHERE + "/atelier",
          "ATELIER_DATABASE_USER",
          "atelier",
          "ATELIER_DATABASE_PASSWORD",
          "p".repeat(32));

  @ParameterizedTest
  @CsvSource({
    "gateway-service, ATELIER_IDENTITY_KEY",
    "gateway-service, ATELIER_SERVICE_TOKEN",
    "realtime-service, ATELIER_IDENTITY_KEY",
    "realtime-service, ATELIER_SERVICE_TOKEN",
    "realtime-service, ATELIER_REDIS_URL",
    "workshop-service, ATELIER_IDENTITY_KEY",
    "workshop-service, ATELIER_SERVICE_TOKEN",
    "workshop-service, ATELIER_REDIS_URL",
    "workshop-service, ATELIER_DATABASE_PASSWORD"
  })
  void aServiceWithoutASecretRefusesToStartAndNamesIt(
      String service, String missing, @TempDir Path folder) throws IOException {
    Path output = folder.resolve("output");
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Dquarkus.http.host=127.0.0.1",
            "-Dquarkus.http.port=0",
            "-Dquarkus.management.host=127.0.0.1",
            "-Dquarkus.management.port=0",
            "-jar",
            Checkout.ROOT.resolve(service + "/target/quarkus-app/quarkus-run.jar").toString());
    builder.environment().keySet().removeIf(name -> name.startsWith("ATELIER_"));
    builder.environment().putAll(COMPLETE);
    builder.environment().remove(missing);

    Process process = builder.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    try {
      Waits.eventually(service + " to give up").until(() -> !process.isAlive());
    } finally {
      process.destroyForcibly();
    }

    assertThat(process.exitValue()).isNotZero();
    assertThat(Files.readString(output))
        .contains("Set " + missing)
        .doesNotContain("k".repeat(32), "t".repeat(32), "p".repeat(32));
  }
}
