package io.atelier.launcher;

import static java.util.Objects.requireNonNull;

import io.atelier.launcher.process.ChildServer;
import io.atelier.launcher.process.Ports;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** One replica of a service, in a JVM of its own. */
public final class Service extends ChildServer {
  private final ServiceKind kind;
  private final Path jar;
  private final String host;
  private final int managementPort;
  private final Map<String, String> environment;
  private volatile Map<String, String> overrides = Map.of();

  Service(
      ServiceKind kind,
      Path jar,
      String host,
      int port,
      int managementPort,
      Path logFile,
      Map<String, String> environment) {
    super(logFile.getFileName().toString().replace(".log", ""), port, logFile);
    this.kind = kind;
    this.jar = jar;
    this.host = host;
    this.managementPort = managementPort;
    this.environment = environment;
  }

  @Override
  public String kind() {
    return kind.lowerCaseName();
  }

  @Override
  public OptionalInt managementPort() {
    return OptionalInt.of(managementPort);
  }

  /** Gives this one replica settings of its own, from its next start. */
  public void override(Map<String, String> settings) {
    overrides = Map.copyOf(settings);
  }

  /** Where health and metrics are. */
  public URI managementUrl() {
    return URI.create("http://" + Ports.LOOPBACK + ":" + managementPort);
  }

  @Override
  public boolean isReady() {
    return HttpProbe.get(managementUrl().resolve("/q/health/ready")).isPresent();
  }

  /**
   * The sum of a metric's series that have all the labels, each given as {@code name="value"}. Zero
   * if the replica does not answer.
   */
  public double metric(String name, String... labels) {
    return HttpProbe.get(managementUrl().resolve("/q/metrics")).stream()
        .flatMap(String::lines)
        .filter(line -> line.startsWith(name + " ") || line.startsWith(name + "{"))
        .filter(line -> Stream.of(labels).allMatch(line::contains))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .sum();
  }

  @Override
  protected ProcessBuilder prepare() {
    Path logs = requireNonNull(logFile().getParent());
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // A replica that is restarted serves better than one that limps on without memory.
    command.add("-XX:+ExitOnOutOfMemoryError");
    // This path also marks the process as this data folder's, should it be orphaned.
    command.add("-XX:ErrorFile=" + logs.resolve(name() + "-crash.log"));
    command.addAll(
        JavaOptions.of(
            Runtime.getRuntime().availableProcessors(),
            environment.getOrDefault(JavaOptions.SETTING, "")));
    command.addAll(List.of("-jar", jar.toString()));

    // Not in the caller's folder, where Quarkus would read any .env file.
    ProcessBuilder builder = new ProcessBuilder(command).directory(logs.toFile());
    Map<String, String> variables = builder.environment();
    variables.keySet().removeIf(name -> name.startsWith("ATELIER_"));
    variables.putAll(environment);
    variables.putAll(overrides);
    variables.keySet().removeIf(name -> name.equals(JavaOptions.SETTING) || !kind.mayRead(name));
    variables.put("QUARKUS_HTTP_HOST", host);
    variables.put("QUARKUS_HTTP_PORT", Integer.toString(port()));
    variables.put("QUARKUS_MANAGEMENT_HOST", Ports.LOOPBACK);
    variables.put("QUARKUS_MANAGEMENT_PORT", Integer.toString(managementPort));
    return builder;
  }
}
