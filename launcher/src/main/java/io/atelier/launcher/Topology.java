package io.atelier.launcher;

import io.atelier.launcher.embedded.EmbeddedServer;
import io.atelier.launcher.embedded.PostgresServer;
import io.atelier.launcher.embedded.RedisServer;
import io.atelier.launcher.process.ChildServer;
import io.atelier.launcher.process.Ports;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A stack's children, none of them started, each set up to find the others.
 *
 * @param stores the embedded servers: those that the settings do not replace
 */
record Topology(List<EmbeddedServer> stores, List<Service> services) {
  static final String ADMIN_PASSWORD_SECRET = "admin-password";
  static final String DEFAULT_ADMIN_EMAIL = "admin@atelier.local";

  private static final int KEY_BYTES = 32;
  private static final int PASSWORD_BYTES = 12;

  /** The {@code settings} are environment variables, and win over the local defaults. */
  static Topology plan(
      Options options,
      PublicPorts ports,
      Path home,
      DataFolder data,
      Map<String, String> settings) {
    Map<String, String> environment = new HashMap<>(settings);
    environment.putIfAbsent("ATELIER_SIGN_UP", "open");
    environment.putIfAbsent("ATELIER_DRAIN_WINDOW", "2s");
    environment.putIfAbsent("ATELIER_ADMIN_EMAIL", DEFAULT_ADMIN_EMAIL);
    environment.computeIfAbsent(
        "ATELIER_ADMIN_PASSWORD", name -> data.secret(ADMIN_PASSWORD_SECRET, PASSWORD_BYTES));
    environment.computeIfAbsent(
        "ATELIER_IDENTITY_KEY", name -> data.secret("identity-key", KEY_BYTES));
    environment.computeIfAbsent(
        "ATELIER_SERVICE_TOKEN", name -> data.secret("service-token", KEY_BYTES));

    List<EmbeddedServer> stores = stores(data, settings);
    if (!settings.containsKey("ATELIER_REDIS_URL")) {
      environment.keySet().removeIf(name -> name.startsWith("ATELIER_REDIS_"));
    }
    stores.forEach(store -> environment.putAll(store.environment()));

    Map<ServiceKind, List<Integer>> portsByKind = new EnumMap<>(ServiceKind.class);
    portsByKind.put(ServiceKind.GATEWAY, ports.urls().stream().map(URI::getPort).toList());
    portsByKind.put(ServiceKind.WORKSHOP, freePorts(options.workshops()));
    portsByKind.put(ServiceKind.REALTIME, freePorts(options.realtimes()));
    portsByKind.forEach(
        (kind, replicas) -> {
          if (kind != ServiceKind.GATEWAY) {
            environment.put("ATELIER_" + kind.name() + "_SERVICE", addresses(replicas));
          }
        });

    List<Service> services = new ArrayList<>();
    portsByKind.forEach(
        (kind, replicas) -> {
          String host =
              kind == ServiceKind.GATEWAY ? ports.address().getHostAddress() : Ports.LOOPBACK;
          for (int index = 0; index < replicas.size(); index++) {
            Path log = data.logFile(kind.lowerCaseName() + "-" + (index + 1));
            int managementPort =
                options.managementPort().isPresent()
                    ? options.managementPort().getAsInt() + services.size()
                    : Ports.free();
            Map<String, String> own =
                kind == ServiceKind.GATEWAY
                    ? GatewayTls.forReplica(environment, index)
                    : environment;
            services.add(
                new Service(
                    kind, kind.jarIn(home), host, replicas.get(index), managementPort, log, own));
          }
        });
    return new Topology(stores, List.copyOf(services));
  }

  private static List<EmbeddedServer> stores(DataFolder data, Map<String, String> settings) {
    List<EmbeddedServer> stores = new ArrayList<>();
    if (!settings.containsKey("ATELIER_REDIS_URL")) {
      String password = data.secret("redis-password", KEY_BYTES);
      stores.add(
          new RedisServer(
              data.root().resolve("redis"), Ports.free(), password, data.logFile("redis")));
    }
    if (!settings.containsKey("ATELIER_DATABASE_URL")) {
      String password = data.secret("postgres-password", KEY_BYTES);
      stores.add(
          new PostgresServer(
              data.root().resolve("postgres"), Ports.free(), password, data.logFile("postgres")));
    }
    return List.copyOf(stores);
  }

  private static List<Integer> freePorts(int count) {
    return Stream.generate(Ports::free).limit(count).toList();
  }

  private static String addresses(List<Integer> ports) {
    return ports.stream().map(port -> Ports.LOOPBACK + ":" + port).collect(Collectors.joining(","));
  }

  List<Service> services(ServiceKind... kinds) {
    List<String> words = Stream.of(kinds).map(ServiceKind::lowerCaseName).toList();
    return services.stream().filter(service -> words.contains(service.kind())).toList();
  }

  List<ChildServer> children() {
    return Stream.<ChildServer>concat(stores.stream(), services.stream()).toList();
  }
}
