package io.atelier.system.operations;

import io.atelier.launcher.process.Ports;
import io.atelier.launcher.process.PrivateFiles;
import io.atelier.system.harness.Checkout;
import io.atelier.system.harness.RunScript;
import io.atelier.system.harness.Site;
import io.atelier.system.harness.Workshop;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Atelier as an operator runs it: unpacked from the release archive outside the checkout, behind
 * nginx under a path prefix, with JSON logs and traces. Tests share one through {@link Shared}.
 */
final class Installation implements AutoCloseable {
  static final String API_KEY = "the-collectors-key";

  /** All that the release finds on its PATH: no compiler, Maven, Node.js or bash. */
  private static final String TOOLS = "sh dirname readlink tar chown setpriv";

  static final class Shared implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      return parameter.getParameter().getType() == Installation.class;
    }

    @Override
    public Installation resolveParameter(ParameterContext parameter, ExtensionContext context) {
      return context
          .getRoot()
          .getStore(ExtensionContext.Namespace.GLOBAL)
          .computeIfAbsent(Installation.class, type -> install(), Installation.class);
    }
  }

  /** A socket that was opened through nginx when the stack started, and has not been used. */
  record IdleSocket(BrowserLikeClient.ChatSocket socket, Instant since) {}

  final Path folder = Files.createTempDirectory("atelier's folder ").toRealPath();
  final Path release = folder.resolve("release");
  final Path data = Checkout.newDataFolder("installation");
  final Certificate certificate = Certificate.createIn(folder);
  final Collector collector = new Collector();
  final int port = Ports.free();
  final int tlsPort = Ports.free();
  final int managementPort = firstOfThreeFreePorts();
  final URI publicUrl = URI.create("https://127.0.0.1:" + Ports.free() + "/workshops/");

  private final Daemon nginx;
  private RunScript run;
  private IdleSocket idleSocket;

  private Installation() throws IOException {
    new Shell(folder)
        .run(
            """
            "$1/scripts/package" --output .
            tar -xzf atelier-*.tar.gz
            mv atelier-*/ release
            mkdir path elsewhere
            ln -s ../release/bin/atelier "$2/bin/java" path
            for tool in $3; do
              if found=$(command -v "$tool"); then ln -s "$found" path; fi
            done
            """,
            Checkout.ROOT,
            System.getProperty("java.home"),
            TOOLS);
    nginx = Nginx.start(folder, publicUrl.getPort(), port, certificate, UnaryOperator.identity());
    start();
  }

  private static Installation install() {
    try {
      return new Installation();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int firstOfThreeFreePorts() {
    int first =
        Stream.generate(Ports::free)
            .filter(
                port ->
                    IntStream.of(1, 2)
                        .allMatch(
                            next -> Ports.isFree(InetAddress.getLoopbackAddress(), port + next)))
            .findFirst()
            .orElseThrow();
    IntStream.of(1, 2).forEach(next -> Ports.reserve(first + next));
    return first;
  }

  void start(String... flags) throws IOException {
    run =
        RunScript.start(
            folder.resolve("path/atelier"),
            data,
            port,
            builder -> {
              builder.command().add("--management-port=" + managementPort);
              builder.command().addAll(List.of(flags));
              builder.directory(folder.resolve("elsewhere").toFile());
              builder
                  .environment()
                  .keySet()
                  .retainAll(Set.of("ATELIER_JAVA_OPTIONS", "HOME", "XDG_CACHE_HOME"));
              builder.environment().putAll(settings());
            });
    BrowserLikeClient client = client(publicUrl);
    Workshop workshop = site().register("Grace").createWorkshop();
    client.join(workshop, "Idle");
    idleSocket = new IdleSocket(client.enter(workshop), Instant.now());
  }

  private Map<String, String> settings() {
    return Map.ofEntries(
        Map.entry("PATH", folder.resolve("path").toString()),
        Map.entry("ATELIER_PUBLIC_URL", publicUrl.toString()),
        Map.entry("ATELIER_TRUSTED_PROXIES", "127.0.0.1"),
        Map.entry("ATELIER_LOG_FORMAT", "json"),
        Map.entry("ATELIER_LOG_REQUESTS", "true"),
        Map.entry("ATELIER_OTLP_ENDPOINT", collector.url()),
        Map.entry("ATELIER_OTLP_HEADERS", "api-key=" + API_KEY),
        Map.entry("QUARKUS_OTEL_BSP_SCHEDULE_DELAY", "200ms"),
        Map.entry("QUARKUS_HTTP_SSL_PORT", Integer.toString(tlsPort)),
        Map.entry("QUARKUS_HTTP_SSL_CERTIFICATE_FILES", "../chain.pem"),
        Map.entry("QUARKUS_HTTP_SSL_CERTIFICATE_KEY_FILES", "../key.pem"));
  }

  RunScript run() {
    return run;
  }

  IdleSocket idleSocket() {
    return idleSocket;
  }

  /** The gateway's plain port. */
  Site site() {
    return Site.at(run.url());
  }

  BrowserLikeClient client(URI baseUrl) {
    return new BrowserLikeClient(certificate, baseUrl, publicUrl);
  }

  /** The whole lines that the gateway, workshop or realtime service has logged so far. */
  List<String> log(String kind) throws IOException {
    String text = Files.readString(data.resolve("logs/" + kind + "-1.log"));
    return text.substring(0, text.lastIndexOf('\n') + 1).lines().toList();
  }

  String secret(String name) throws IOException {
    return Files.readString(data.resolve("secrets").resolve(name)).strip();
  }

  @Override
  public void close() throws IOException {
    run.close();
    nginx.close();
    collector.close();
    PrivateFiles.deleteTree(folder);
  }
}
