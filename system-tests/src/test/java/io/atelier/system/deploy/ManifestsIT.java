package io.atelier.system.deploy;

import static io.atelier.system.deploy.Manifests.K8S;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.atelier.system.harness.Checkout;
import io.atelier.system.harness.Http;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ManifestsIT {
  static List<Workload> workloads() {
    return K8S.workloads();
  }

  static List<Workload> services() {
    assertThat(K8S.services()).hasSize(3);
    return K8S.services();
  }

  @Test
  void everyObjectFitsABuiltInModelAndComesAfterItsNamespace() {
    assertThat(K8S.objects())
        .allSatisfy(object -> assertThat(KubernetesModels.fault(object)).isEmpty());
    assertThat(K8S.objects().get(0)).isEqualTo(K8S.get("Namespace", "atelier"));
    assertThat(K8S.objects().stream().skip(1))
        .allMatch(object -> object.at("/metadata/namespace").asText().equals("atelier"));
    assertThat(K8S.objects())
        .map(object -> Manifests.kind(object) + " " + Manifests.name(object))
        .doesNotHaveDuplicates();
    assertThat(K8S.ofKind("Secret")).isEmpty();
  }

  @Test
  void ofTheExtrasOnlyThePodMonitorNeedsAnOperator() {
    assertThat(Manifests.in(Checkout.ROOT.resolve("k8s/extras")).objects())
        .filteredOn(object -> KubernetesModels.fault(object).isPresent())
        .map(Manifests::kind)
        .containsExactly("PodMonitor");
  }

  @ParameterizedTest
  @CsvSource({
    "'', apiVersion, '\"apps/v1beta1\"'",
    "/spec, minReadySeconds, '\"35\"'",
    "/spec/template/spec/containers/0/livenessProbe, periodSecond, 1",
    "/spec/template/metadata/annotations, port, 9000"
  })
  void theModelsRefuseAMistake(String place, String field, String value) {
    JsonNode deployment = K8S.get("Deployment", "gateway-service").deepCopy();
    ((ObjectNode) deployment.requiredAt(place)).set(field, Http.parse(value));

    assertThat(KubernetesModels.fault(deployment)).isPresent();
  }

  @Test
  void everySelectorFindsThePodsOfItsOwnNameAndNoOthers() {
    for (JsonNode object :
        K8S.ofKind("Service", "Deployment", "StatefulSet", "PodDisruptionBudget")) {
      JsonNode selector = object.requiredAt("/spec/selector");
      JsonNode labels = selector.has("matchLabels") ? selector.get("matchLabels") : selector;
      assertThat(K8S.workloads())
          .filteredOn(workload -> workload.hasLabels(labels))
          .map(Workload::name)
          .containsExactly(Manifests.name(object));
    }
  }

  @Test
  void everyAddressInTheSettingsLeadsThroughAServiceToAContainersPort() {
    Map<String, String> addresses =
        Map.of(
            "workshop-service", "ATELIER_WORKSHOP_SERVICE",
            "realtime-service", "ATELIER_REALTIME_SERVICE",
            "postgres", "ATELIER_DATABASE_URL");
    for (JsonNode service : K8S.ofKind("Service")) {
      String name = Manifests.name(service);
      JsonNode port = service.requiredAt("/spec/ports/0");
      // A headless Service translates no port, and a network policy sees only the container's.
      assertThat(K8S.workload(name).port(port.required("targetPort").asText()))
          .isEqualTo(port.required("port").asInt());
      assertThat(service.at("/spec/clusterIP").asText().equals("None"))
          .as("%s is headless", name)
          .isEqualTo(name.equals("workshop-service") || name.equals("realtime-service"));
      if (addresses.containsKey(name)) {
        assertThat(K8S.settings().get(addresses.get(name))).contains(name + ":" + port.get("port"));
      }
    }
  }

  @Test
  void theIngressLeadsToTheGatewayAndLetsSocketsAndUploadsThrough() throws IOException {
    JsonNode ingress = K8S.get("Ingress", "atelier");
    JsonNode backend = ingress.requiredAt("/spec/rules/0/http/paths/0/backend/service");
    assertThat(backend.path("name").asText()).isEqualTo("gateway-service");
    assertThat(backend.at("/port/name"))
        .isEqualTo(K8S.get("Service", "gateway-service").requiredAt("/spec/ports/0/name"));

    Map<String, String> nginx = Manifests.strings(ingress.requiredAt("/metadata/annotations"));
    assertThat(number(nginx.get("nginx.ingress.kubernetes.io/proxy-body-size"), "m"))
        .isGreaterThan(documentedDefault("gateway", "ATELIER_LIMITS_UPLOAD_SIZE", "M"));
    assertThat(number(nginx.get("nginx.ingress.kubernetes.io/proxy-read-timeout"), ""))
        .isGreaterThan(2 * documentedDefault("realtime", "ATELIER_PING_INTERVAL", "s"));
  }

  @ParameterizedTest
  @MethodSource("workloads")
  void aPodMeetsTheRestrictedStandardAndCannotWriteToItsImage(Workload workload) {
    assertThat(workload.pod().path("containers")).hasSize(1);
    JsonNode pod = workload.pod().required("securityContext");
    assertThat(pod.path("runAsNonRoot").asBoolean()).isTrue();
    assertThat(pod.path("runAsUser").asInt()).isPositive();
    assertThat(pod.at("/seccompProfile/type").asText()).isEqualTo("RuntimeDefault");
    JsonNode container = workload.container().required("securityContext");
    assertThat(container.path("readOnlyRootFilesystem").asBoolean()).isTrue();
    assertThat(container.path("allowPrivilegeEscalation").asBoolean(true)).isFalse();
    assertThat(Manifests.texts(container.at("/capabilities/drop"))).containsExactly("ALL");
    assertThat(workload.pod().path("automountServiceAccountToken").asBoolean(true))
        .isEqualTo(workload.pod().has("serviceAccountName"));
  }

  @ParameterizedTest
  @MethodSource("workloads")
  void aPodHasWhatItMountsAndProbesAndIsBounded(Workload workload) {
    List<String> volumes = new ArrayList<>();
    workload.pod().path("volumes").forEach(volume -> volumes.add(volume.path("name").asText()));
    workload
        .manifest()
        .at("/spec/volumeClaimTemplates")
        .forEach(claim -> volumes.add(Manifests.name(claim)));
    assertThat(workload.container().path("volumeMounts").findValuesAsText("name"))
        .containsExactlyInAnyOrderElementsOf(volumes);
    assertThat(workload.pod().findValues("emptyDir")).allMatch(folder -> folder.has("sizeLimit"));
    assertThat(workload.container().findValuesAsText("port"))
        .allMatch(port -> workload.port(port) > 0);
    for (String resource : List.of("cpu", "memory")) {
      assertThat(workload.resource("requests/" + resource))
          .isLessThanOrEqualTo(workload.resource("limits/" + resource));
    }
  }

  @ParameterizedTest
  @MethodSource("services")
  void aServiceKeepsTwoReplicasThroughUpdatesAndEvictions(Workload service) {
    JsonNode autoscaler = K8S.get("HorizontalPodAutoscaler", service.name()).required("spec");
    assertThat(autoscaler.at("/scaleTargetRef/name").asText()).isEqualTo(service.name());
    assertThat(autoscaler.path("minReplicas").asInt()).isEqualTo(2);
    assertThat(service.manifest().path("spec").has("replicas"))
        .as("a second apply would undo the autoscaler's work")
        .isFalse();
    assertThat(
            service.manifest().requiredAt("/spec/strategy/rollingUpdate/maxUnavailable").asText())
        .isEqualTo("0");
    assertThat(K8S.get("PodDisruptionBudget", service.name()).at("/spec/maxUnavailable").asInt())
        .isOne();
    JsonNode spread = service.pod().requiredAt("/topologySpreadConstraints/0");
    assertThat(spread.path("labelSelector")).isEqualTo(service.manifest().at("/spec/selector"));
  }

  @ParameterizedTest
  @MethodSource("services")
  void aServiceIsProbedAndScrapedOnItsManagementPort(Workload service) {
    for (String probe : List.of("startupProbe", "livenessProbe", "readinessProbe")) {
      assertThat(service.container().at("/" + probe + "/httpGet/port").asText())
          .isEqualTo("management");
    }
    assertThat(service.template().at("/metadata/annotations/prometheus.io~1port").asInt())
        .isEqualTo(service.port("management"));
  }

  @Test
  void gracePeriodsOutlastTheLongestDrains() throws IOException {
    int delay = number(K8S.settings().get("ATELIER_SHUTDOWN_DELAY"), "s");
    int window = number(K8S.settings().get("ATELIER_DRAIN_WINDOW"), "s");
    int lastRequests = documentedDefault("gateway", "ATELIER_TIMEOUTS_UPSTREAM", "s");
    Map<String, Integer> drains =
        Map.of(
            "gateway-service", delay + window + lastRequests,
            "realtime-service", delay + window + 10,
            "workshop-service", delay + 5);
    for (Workload service : services()) {
      assertThat(service.gracePeriod())
          .as(service.name())
          .isGreaterThan(service.preStop().plusSeconds(drains.get(service.name())));
    }
  }

  @Test
  void postgresHasConnectionsForTheMostReplicasInAnUpdate() {
    JsonNode autoscaler = K8S.get("HorizontalPodAutoscaler", "workshop-service");
    int replicas = 2 * autoscaler.requiredAt("/spec/maxReplicas").asInt();
    // Besides its pool, a replica has a connection for its probe and two for migrations.
    int each = number(K8S.settings().get("ATELIER_DATABASE_CONNECTIONS"), "") + 3;
    String limit = K8S.workload("postgres").container().requiredAt("/args/1").asText();

    assertThat(number(limit.replace("max_connections=", ""), "")).isGreaterThan(replicas * each);
  }

  private static int documentedDefault(String page, String setting, String unit)
      throws IOException {
    String text = Files.readString(Checkout.ROOT.resolve("docs/settings/" + page + ".md"));
    Matcher row = Pattern.compile("`" + setting + "` \\| `(\\w+)`").matcher(text);
    assertThat(row.find()).as("%s is documented", setting).isTrue();
    return number(row.group(1), unit);
  }

  private static int number(String text, String unit) {
    assertThat(text).matches("\\d+" + unit);
    return Integer.parseInt(text.substring(0, text.length() - unit.length()));
  }
}
