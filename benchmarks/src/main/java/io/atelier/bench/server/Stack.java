package io.atelier.bench.server;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.bench.generator.Target;
import io.atelier.launcher.process.Ports;
import io.atelier.protocol.Json;
import io.atelier.protocol.internal.Caller;
import io.atelier.protocol.internal.CallerTokens;
import io.atelier.protocol.internal.Identity;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** Atelier as its launcher starts it: PostgreSQL with fsync, Redis, and the services. */
public final class Stack implements AutoCloseable {
  static final int TRIES = 20;

  private final Path data;
  private final Process launcher;
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final List<Integer> gatewayPorts;
  private final CallerTokens callerTokens;

  private Stack(String cores, Map<String, String> settings, String... options) {
    Path folder = Machine.emptyFolder("atelier");
    data = folder.resolve("data");
    Machine.pinGenerator(cores);
    int port =
        Stream.generate(Ports::free)
            .filter(it -> Ports.isFree(InetAddress.getLoopbackAddress(), it + 1))
            .findFirst()
            .orElseThrow();
    launcher =
        Machine.start(
            cores,
            folder,
            settings,
            Stream.concat(
                    Stream.of(
                        Machine.ROOT.resolve("target/stack/bin/atelier"),
                        "--port",
                        port,
                        "--data",
                        data),
                    Stream.of(options))
                .toArray());
    Machine.await(
        "Atelier",
        launcher,
        () -> Machine.read(folder.resolve("output.log")).contains("Atelier is ready"));
    Machine.flushDisks();
    gatewayPorts = ports("gateway");
    callerTokens = new CallerTokens(Optional.of(secret("identity-key")));
  }

  public static Stack onOneCore(String... options) {
    // These workloads look for the highest rate, which the default quota would cut off.
    return new Stack(
        Machine.SERVER_CORE, Map.of("ATELIER_QUOTAS_FAN_OUT_PER_SECOND", "100G"), options);
  }

  /** The load generator then shares them. */
  public static Stack onBothCores(Map<String, String> settings, String... options) {
    return new Stack(Machine.BOTH_CORES, settings, options);
  }

  /** Of one kind, as processes.json names it. */
  public List<ProcessHandle> processes(String kind) {
    return children(kind)
        .flatMap(child -> ProcessHandle.of(child.path("pid").asLong()).stream())
        .toList();
  }

  public List<ProcessHandle> processes() {
    return List.of(launcher.toHandle());
  }

  /** What all the children have logged and not yet dropped. */
  public long logBytes() {
    try (Stream<Path> logs = Files.list(data.resolve("logs"))) {
      return logs.mapToLong(log -> log.toFile().length()).sum();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Of the embedded PostgreSQL. */
  public Connection database() throws SQLException {
    return DriverManager.getConnection(
        "jdbc:postgresql://" + Ports.LOOPBACK + ":" + ports("postgres").get(0) + "/atelier",
        "atelier",
        secret("postgres-password"));
  }

  /** The gateways take turns. */
  public Target throughGateway(int client, String path, String token) {
    return new Target(
        gatewayPorts.get(client % gatewayPorts.size()),
        "/api/v1/" + path,
        List.of("Authorization: Bearer " + token));
  }

  /** With a JWT such as the gateway would sign, which lasts half a minute. */
  public Target bypassingGateway(int port, String path, Identity identity) {
    return new Target(
        port,
        "/api/v1/" + path,
        List.of(
            "Authorization: "
                + callerTokens.authorization(new Caller(identity, Ports.LOOPBACK), Instant.now())));
  }

  public List<Integer> ports(String kind) {
    return children(kind).map(child -> child.path("port").asInt()).toList();
  }

  public HttpRequest.Builder request(String path, String token) {
    return to(gatewayPorts.get(0), "/api/v1/" + path, token);
  }

  public CompletableFuture<JsonNode> post(String path, String token, Object body) {
    return send(withBody(request(path, token), body));
  }

  public CompletableFuture<JsonNode> get(String path, String token) {
    return send(request(path, token));
  }

  /** Calls workshop-service as the other services do. */
  public CompletableFuture<JsonNode> internal(String route, Object body) {
    return send(withBody(to(ports("workshop").get(0), route, secret("service-token")), body));
  }

  /** Reads an answer to its end, and gives its length. */
  public long download(String path, String token) {
    AtomicLong length = new AtomicLong();
    int status =
        http.sendAsync(
                request(path, token).build(),
                HttpResponse.BodyHandlers.ofByteArrayConsumer(
                    part -> part.ifPresent(bytes -> length.addAndGet(bytes.length))))
            .join()
            .statusCode();
    if (status != 200) {
      throw new IllegalStateException(path + " answered " + status);
    }
    return length.get();
  }

  @Override
  public void close() {
    launcher.destroy();
    launcher.onExit().orTimeout(30, TimeUnit.SECONDS).join();
  }

  /** The wait between two tries. */
  static CompletableFuture<Void> pause() {
    return CompletableFuture.runAsync(
        () -> {}, CompletableFuture.delayedExecutor(500, TimeUnit.MILLISECONDS));
  }

  private static HttpRequest.Builder to(int port, String path, String token) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
        .timeout(Duration.ofSeconds(60))
        .header("Authorization", "Bearer " + token);
  }

  private static HttpRequest.Builder withBody(HttpRequest.Builder request, Object body) {
    return request
        .header("Content-Type", "application/json")
        .POST(HttpRequest.BodyPublishers.ofString(Json.write(body)));
  }

  private CompletableFuture<JsonNode> send(HttpRequest.Builder request) {
    return sendUntilTaken(request.build(), TRIES)
        .thenApply(
            response -> {
              if (response.statusCode() >= 300) {
                throw new IllegalStateException(response.uri().getPath() + ": " + response.body());
              }
              return Json.read(response.body(), JsonNode.class);
            });
  }

  /** Setting a room up can ask for more than the room's share. A shed request changed nothing. */
  private CompletableFuture<HttpResponse<String>> sendUntilTaken(HttpRequest request, int tries) {
    return http.sendAsync(request, HttpResponse.BodyHandlers.ofString())
        .thenCompose(
            response ->
                tries > 1 && isShed(response)
                    ? pause().thenCompose(paused -> sendUntilTaken(request, tries - 1))
                    : CompletableFuture.completedFuture(response));
  }

  private static boolean isShed(HttpResponse<String> response) {
    return response.statusCode() == 429
        || (response.statusCode() == 503 && response.body().contains("\"overloaded\""));
  }

  private Stream<JsonNode> children(String kind) {
    return Json.read(Machine.read(data.resolve("processes.json")), JsonNode.class)
        .valueStream()
        .filter(child -> child.path("kind").asText().equals(kind));
  }

  private String secret(String name) {
    return Machine.read(data.resolve("secrets").resolve(name)).strip();
  }
}
