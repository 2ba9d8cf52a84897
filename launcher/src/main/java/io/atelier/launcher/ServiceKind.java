package io.atelier.launcher;

import io.atelier.launcher.process.LaunchFailure;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The three services. */
public enum ServiceKind {
  GATEWAY("ATELIER_DATABASE_", "ATELIER_ADMIN_", "ATELIER_REDIS_"),
  WORKSHOP(GatewayTls.PREFIX, GatewayTls.PLAIN_PORT_POLICY),
  REALTIME("ATELIER_DATABASE_", "ATELIER_ADMIN_", GatewayTls.PREFIX, GatewayTls.PLAIN_PORT_POLICY);

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
  private final List<String> withheldPrefixes;

  ServiceKind(String... withheldPrefixes) {
    this.withheldPrefixes = List.of(withheldPrefixes);
  }

  public String lowerCaseName() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** A service is not handed the passwords of what it must never open, nor another's TLS. */
  boolean mayRead(String variable) {
    return withheldPrefixes.stream().noneMatch(variable::startsWith);
  }

  /** The service's jar, in a release's home folder or in a built checkout. */
  Path jarIn(Path home) {
    Path module = home.toAbsolutePath().resolve(lowerCaseName() + "-service");
    return Stream.of(module, module.resolve("target/quarkus-app"))
        .map(folder -> folder.resolve("quarkus-run.jar"))
        .filter(Files::isRegularFile)
        .findFirst()
        .orElseThrow(
            () ->
                new LaunchFailure(module + " has no packaged service: build or unpack it again."));
  }
}
