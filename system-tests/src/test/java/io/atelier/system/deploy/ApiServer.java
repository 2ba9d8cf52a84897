package io.atelier.system.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import io.atelier.launcher.process.Ports;
import io.atelier.system.harness.Http;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Map;

/** Stands in for Kubernetes' API server on loopback, and grants only what the Job's Role does. */
final class ApiServer implements AutoCloseable {
  static final String SECRET = "atelier-secrets";
  private static final String JOB = "generate-secrets";
  private static final String TOKEN = "the-jobs-token";

  private final Path account;
  private final HttpsServer server;
  private volatile Map<String, String> secret = Map.of();

  ApiServer(Path folder) throws IOException, GeneralSecurityException {
    Certificate certificate = Certificate.generate(folder);
    account = Files.createDirectories(folder.resolve("service-account"));
    Files.writeString(account.resolve("ca.crt"), certificate.pem());
    Files.writeString(account.resolve("token"), TOKEN);
    Files.writeString(account.resolve("namespace"), "atelier");
    server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setHttpsConfigurator(new HttpsConfigurator(certificate.serverContext()));
    server.createContext("/", this::answer);
    server.start();
  }

  /** The Secret of a new installation. */
  static Map<String, String> generatedSecret(Path folder)
      throws IOException, GeneralSecurityException {
    try (ApiServer server = new ApiServer(folder)) {
      server.runJob().expectSuccess();
      return server.secret();
    }
  }

  /** What a pod finds of its service account. */
  Path account() {
    return account;
  }

  /** Empty while there is none. */
  Map<String, String> secret() {
    return secret;
  }

  /** Runs the Job's command, on the script that its volume holds. */
  ProcessResult runJob() throws IOException {
    Workload job = Manifests.K8S.workload(JOB);
    String configMap = job.pod().requiredAt("/volumes/0/configMap/name").asText();
    Path volume = Files.createDirectories(account.resolveSibling("scripts"));
    for (var file : Manifests.K8S.get("ConfigMap", configMap).required("data").properties()) {
      Files.writeString(volume.resolve(file.getKey()), file.getValue().asText());
    }
    String mountPath = job.container().requiredAt("/volumeMounts/0/mountPath").asText();

    Map<String, String> environment = job.environment(Map.of(), Map.of());
    environment.replace("SERVICE_ACCOUNT", account.toString());
    environment.put("KUBERNETES_SERVICE_HOST", Ports.LOOPBACK);
    environment.put("KUBERNETES_SERVICE_PORT", Integer.toString(server.getAddress().getPort()));
    return ProcessResult.command(
        environment,
        Manifests.texts(job.container().required("command")).stream()
            .map(word -> word.replace(mountPath, volume.toString()))
            .toArray(String[]::new));
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      byte[] body = exchange.getRequestBody().readAllBytes();
      // As the real one does, it repeats what it has stored.
      exchange.sendResponseHeaders(judge(exchange, new String(body, UTF_8)), 0);
      exchange.getResponseBody().write(body);
    }
  }

  private int judge(HttpExchange exchange, String body) {
    if (!("Bearer " + TOKEN).equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
      return 401;
    }
    String request = exchange.getRequestMethod() + " " + exchange.getRequestURI();
    if (!request.equals("POST /api/v1/namespaces/atelier/secrets")) {
      return 403;
    }
    if (!"application/json".equals(exchange.getRequestHeaders().getFirst("Content-Type"))) {
      return 415;
    }
    JsonNode object = Http.parse(body);
    if (KubernetesModels.fault(object).isPresent() || !Manifests.name(object).equals(SECRET)) {
      return 400;
    }
    if (!secret.isEmpty()) {
      return 409;
    }
    secret = Map.copyOf(Manifests.strings(object.required("stringData")));
    return 201;
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
