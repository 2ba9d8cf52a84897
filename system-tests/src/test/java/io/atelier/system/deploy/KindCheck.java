package io.atelier.system.deploy;

import static io.atelier.system.harness.Waits.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.system.harness.Http;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.Site;
import io.atelier.system.history.SimulatedWorkshop;
import java.net.URI;
import java.util.Base64;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The images on a real cluster, after {@code scripts/images --kind atelier}. It deletes pods, so it
 * talks only to the kind cluster of that name, whatever kubectl's current context is.
 */
class KindCheck {
  private static final String MANIFESTS = "--filename=target/k8s";
  private static Person admin;

  @BeforeAll
  static void apply() {
    kubectl("apply", MANIFESTS);
    kubectl("wait", "--for=condition=complete", "--timeout=5m", "job/generate-secrets");
    for (Workload service : Manifests.K8S.services()) {
      kubectl(
          "wait",
          "--for=jsonpath={.status.availableReplicas}=2",
          "--timeout=8m",
          "deployment/" + service.name());
    }
    // In place of an ingress controller, which kind lacks. A port-forward would end with its pod.
    kubectl(
        "expose", "deployment/gateway-service", "--name=check", "--type=NodePort", "--port=8080");
    String port = field("service/check", ".spec.ports[0].nodePort");
    String node = field("nodes", ".items[0].status.addresses[0].address");
    Site site = Site.at(URI.create("http://" + node + ":" + port));
    String password = new String(Base64.getDecoder().decode(secret(".admin-password")), UTF_8);
    admin =
        eventually("the admin to sign in")
            .ignoreExceptions()
            .until(
                () -> site.logIn(Manifests.K8S.settings().get("ATELIER_ADMIN_EMAIL"), password),
                person -> !person.token().isEmpty());
  }

  @AfterAll
  static void deleteNodePort() {
    kubectl("delete", "service/check", "--ignore-not-found");
  }

  @Test
  void aSecondApplyAndASecondJobChangeNothing() {
    String before = secret("");
    assertThat(kubectl("diff", MANIFESTS)).isEmpty();

    kubectl("delete", "job/generate-secrets");
    kubectl("apply", MANIFESTS);
    kubectl("wait", "--for=condition=complete", "--timeout=5m", "job/generate-secrets");

    assertThat(secret("")).isEqualTo(before);
  }

  @Test
  void theWebClientIsInTheImage() {
    assertThat(Http.get(admin.site().gateway().get().resolve("/")).body()).contains("<base href=");
  }

  @Test
  void aRollingUpdateFailsNoRequest() {
    try (SimulatedWorkshop room = new SimulatedWorkshop(admin, 1)) {
      room.awaitProgress();
      Manifests.K8S
          .services()
          .forEach(service -> kubectl("rollout", "restart", "deployment/" + service.name()));
      awaitRollouts();

      room.assertNothingLost();
      assertThat(room.failedRequests()).isEmpty();
      assertThat(room.closeCodes()).containsOnly(1012);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"gateway-service", "realtime-service", "workshop-service", "redis", "postgres"})
  void nothingIsLostWhenAllPodsOfAKindAreDeleted(String name) {
    try (SimulatedWorkshop room = new SimulatedWorkshop(admin, 1)) {
      room.awaitProgress();
      kubectl("delete", "pods", "--selector=app.kubernetes.io/name=" + name, "--now");
      awaitRollouts();

      room.assertNothingLost();
    }
  }

  private static void awaitRollouts() {
    for (JsonNode workload : Manifests.K8S.ofKind("StatefulSet", "Deployment")) {
      kubectl(
          "rollout",
          "status",
          "--timeout=8m",
          Manifests.kind(workload) + "/" + Manifests.name(workload));
    }
  }

  private static String secret(String key) {
    return field("secret/" + ApiServer.SECRET, ".data" + key);
  }

  private static String field(String object, String path) {
    return kubectl("get", object, "--output=jsonpath={" + path + "}").strip();
  }

  private static String kubectl(String... arguments) {
    Stream<String> program = Stream.of("kubectl", "--context=kind-atelier", "--namespace=atelier");
    return ProcessResult.successfully(
        Stream.concat(program, Stream.of(arguments)).toArray(String[]::new));
  }
}
