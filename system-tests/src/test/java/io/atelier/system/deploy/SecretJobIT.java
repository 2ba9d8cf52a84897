package io.atelier.system.deploy;

import static io.atelier.system.deploy.Manifests.K8S;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("deployment")
class SecretJobIT {
  private final Path folder;
  private final ApiServer server;

  SecretJobIT(@TempDir Path folder) throws Exception {
    this.folder = folder;
    server = new ApiServer(folder);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void anAbsentSecretIsMadeWithTheKeysThatThePodsNameAndIsNotPrinted() throws Exception {
    String output = server.runJob().expectSuccess();

    Map<String, String> secret = server.secret();
    assertThat(secret.keySet())
        .hasSameElementsAs(
            K8S.objects().stream()
                .flatMap(object -> object.findValues("secretKeyRef").stream())
                .map(reference -> reference.required("key").asText())
                .toList());
    assertThat(secret.get("redis-url"))
        .isEqualTo(
            "redis://:%s@redis:%d",
            secret.get("redis-password"), K8S.workload("redis").port("redis"));
    assertThat(secret.values())
        .doesNotHaveDuplicates()
        .allMatch(value -> value.length() >= 24 && !output.contains(value))
        .doesNotContainAnyElementsOf(ApiServer.generatedSecret(folder.resolve("other")).values());
  }

  @Test
  void aSecretThatExistsIsLeftAsItIs() throws IOException {
    server.runJob().expectSuccess();
    Map<String, String> first = server.secret();

    assertThat(server.runJob().expectSuccess()).contains("exists");
    assertThat(server.secret()).isEqualTo(first);
  }

  @Test
  void aRefusalFailsTheJobSoThatItIsTriedAgain() throws IOException {
    Files.writeString(server.account().resolve("token"), "expired");

    ProcessResult job = server.runJob();

    assertThat(job.status()).isNotZero();
    assertThat(job.output()).contains("answered 401");
  }

  @Test
  void aServerThatTheClustersAuthorityDoesNotVouchForIsSentNothing() throws Exception {
    Files.writeString(server.account().resolve("ca.crt"), Certificate.generate(folder).pem());

    assertThat(server.runJob().status()).isNotZero();
    assertThat(server.secret()).isEmpty();
  }

  @Test
  void theJobMayCreateSecretsAndNothingElse() {
    JsonNode binding = K8S.get("RoleBinding", "generate-secrets");
    String account = K8S.workload("generate-secrets").pod().path("serviceAccountName").asText();

    assertThat(binding.path("subjects").findValuesAsText("name"))
        .containsExactly(Manifests.name(K8S.get("ServiceAccount", account)));
    assertThat(K8S.get("Role", binding.at("/roleRef/name").asText()).path("rules"))
        .hasToString("[{\"apiGroups\":[\"\"],\"resources\":[\"secrets\"],\"verbs\":[\"create\"]}]");
  }
}
