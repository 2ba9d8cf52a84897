package io.atelier.system.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.launcher.process.ChildServer;
import io.atelier.system.harness.Http;
import java.io.File;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;

/** A packaged service, started by the image's entry point, on a loopback address of its own. */
final class Pod extends ChildServer {
  private final Workload workload;
  private final String address;
  private final Path image;
  private final Map<String, String> environment;

  /** The {@code image} is a folder that is laid out as the image's {@code /app} is. */
  Pod(Workload workload, String address, Path image, Map<String, String> environment, Path log) {
    super(workload.name() + " at " + address, workload.port("http"), log);
    this.workload = workload;
    this.address = address;
    this.image = image;
    this.environment = environment;
  }

  @Override
  public String kind() {
    return workload.name();
  }

  Workload workload() {
    return workload;
  }

  String address() {
    return address;
  }

  URI url() {
    return URI.create("http://" + address + ":" + port());
  }

  /** Calls the path and port that the manifest names for {@code livenessProbe}, say. */
  boolean passes(String probe) {
    JsonNode request = workload.container().requiredAt("/" + probe + "/httpGet");
    try {
      URI url = at(request.required("port").asText(), request.required("path").asText());
      return Http.get(url).statusCode() == 200;
    } catch (UncheckedIOException e) {
      return false;
    }
  }

  @Override
  public boolean isReady() {
    return passes("startupProbe") && passes("readinessProbe");
  }

  /** The sum of a metric's series, from where the pod's annotations send Prometheus. */
  double metric(String name) {
    Map<String, String> notes =
        Manifests.strings(workload.template().requiredAt("/metadata/annotations"));
    return Http.get(at(notes.get("prometheus.io/port"), notes.get("prometheus.io/path")))
        .body()
        .lines()
        .filter(line -> line.matches(name + "[ {].*"))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .sum();
  }

  private URI at(String port, String path) {
    return URI.create("http://" + address + ":" + workload.port(port) + path);
  }

  @Override
  protected ProcessBuilder prepare() {
    ProcessBuilder builder = new ProcessBuilder(image.resolve("start").toString());
    Map<String, String> variables = builder.environment();
    variables.clear();
    variables.putAll(environment);
    variables.put(
        "PATH",
        Path.of(System.getProperty("java.home"), "bin")
            + File.pathSeparator
            + System.getenv("PATH"));
    variables.put("QUARKUS_HTTP_HOST", address);
    variables.put("QUARKUS_MANAGEMENT_HOST", address);
    return builder;
  }
}
