package io.atelier.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.launcher.process.Processes;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One run of {@code scripts/run}, as a job of its own in a terminal would be. */
public final class RunScript implements AutoCloseable {
  private static final Path SCRIPT = Checkout.ROOT.resolve("scripts/run");
  private static final Duration BUILD_AND_START_LIMIT = Duration.ofMinutes(10);

  /** A process group of its own, in which SIGINT is not ignored whatever started the tests. */
  private static final List<String> AS_A_JOB =
      List.of("perl", "-e", "$SIG{INT} = 'DEFAULT'; setpgrp; exec @ARGV", "--");

  /** An entry of {@code processes.json}. */
  public record Listed(String kind, long pid, int port, JsonNode managementPort) {
    public boolean isRunning() {
      return ProcessHandle.of(pid).filter(Processes::isRunning).isPresent();
    }
  }

  private final Path data;
  private final int port;
  private final Path output;
  private final Process process;

  private RunScript(Path program, Path data, int port, Consumer<ProcessBuilder> setUp)
      throws IOException {
    this.data = data;
    this.port = port;
    output = Files.createTempFile(Files.createDirectories(data.getParent()), "run-", ".log");
    ProcessBuilder builder = new ProcessBuilder(new ArrayList<>(AS_A_JOB));
    builder.command().add(program.toString());
    builder.command().addAll(List.of("--port", Integer.toString(port), "--data", data.toString()));
    builder.environment().keySet().removeIf(name -> name.startsWith("ATELIER_"));
    builder.environment().put("ATELIER_JAVA_OPTIONS", Checkout.JAVA_OPTIONS);
    setUp.accept(builder);
    process = builder.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
  }

  public static RunScript launch(Path data, int port, Consumer<Map<String, String>> environment)
      throws IOException {
    return new RunScript(SCRIPT, data, port, builder -> environment.accept(builder.environment()));
  }

  /** Returns as soon as the script says that Atelier is ready. */
  public static RunScript start(Path data, int port) throws IOException {
    return start(data, port, Map.of());
  }

  public static RunScript start(Path data, int port, Map<String, String> settings)
      throws IOException {
    return start(SCRIPT, data, port, builder -> builder.environment().putAll(settings));
  }

  /** The same for another program that takes the script's flags. */
  public static RunScript start(Path program, Path data, int port, Consumer<ProcessBuilder> setUp)
      throws IOException {
    RunScript run = new RunScript(program, data, port, setUp);
    Waits.within(BUILD_AND_START_LIMIT, "the stack to start")
        .until(() -> run.output().contains("Atelier is ready") || !run.process.isAlive());
    assertThat(run.output().lines()).contains("Atelier is ready at " + run.url());
    return run;
  }

  public URI url() {
    return URI.create("http://127.0.0.1:" + port);
  }

  public long pid() {
    return process.pid();
  }

  public String output() throws IOException {
    return Files.readString(output);
  }

  public List<Listed> children() throws IOException {
    return Http.parse(Files.readString(data.resolve("processes.json")))
        .valueStream()
        .map(
            entry ->
                new Listed(
                    entry.required("kind").asText(),
                    entry.required("pid").asLong(),
                    entry.required("port").asInt(),
                    entry.required("management_port")))
        .toList();
  }

  /** The launcher and all that descends from it. */
  public List<ProcessHandle> processes() {
    return Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
  }

  public void pressCtrlC() {
    Processes.signal("INT", -process.pid());
  }

  public int awaitExit() {
    Waits.eventually("the script to end").until(() -> !process.isAlive());
    return process.exitValue();
  }

  @Override
  public void close() {
    process.destroy();
    awaitExit();
  }
}
