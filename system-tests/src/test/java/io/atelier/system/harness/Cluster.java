package io.atelier.system.harness;

import io.atelier.launcher.LocalStack;
import io.atelier.launcher.Options;
import io.atelier.launcher.Service;
import io.atelier.launcher.ServiceKind;
import io.atelier.launcher.embedded.PostgresServer;
import io.atelier.launcher.embedded.RedisServer;
import io.atelier.launcher.process.ChildServer;
import io.atelier.launcher.process.Ports;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The packaged services as real processes. Nothing restarts one but the test. */
public final class Cluster implements AutoCloseable {
  private static final int MOST_TRIES = 8;

  private final LocalStack stack;
  private final LoadBalancer balancer;

  private Cluster(String name, int gateways, int workshops, Map<String, String> settings) {
    Map<String, String> environment = new HashMap<>(settings);
    environment.merge(
        "ATELIER_JAVA_OPTIONS", Checkout.JAVA_OPTIONS, (own, usual) -> usual + " " + own);
    Options options =
        new Options(
            firstOfTwoFreePorts(),
            Ports.LOOPBACK,
            Checkout.newDataFolder(name),
            gateways,
            workshops,
            2);
    stack = new LocalStack(options, Checkout.ROOT, environment, line -> {});
    Runtime.getRuntime().addShutdownHook(new Thread(stack::close));
    stack.start();
    balancer = new LoadBalancer(stack.services(ServiceKind.GATEWAY));
  }

  /** Two of every service. Tests share one through {@link SharedCluster}. */
  static Cluster twoOfEach() {
    return new Cluster("shared", 2, 2, Map.of());
  }

  /** One gateway, one workshop-service and two realtime nodes, for settings of a test's own. */
  public static Cluster small(String name, Map<String, String> settings) {
    return new Cluster(name, 1, 1, settings);
  }

  private static int firstOfTwoFreePorts() {
    return Stream.generate(Ports::free)
        .filter(port -> Ports.isFree(InetAddress.getLoopbackAddress(), port + 1))
        .findFirst()
        .orElseThrow();
  }

  /** Atelier through whichever gateways are ready. */
  public Site site() {
    return new Site(balancer);
  }

  /** Atelier through one gateway. */
  public Site gateway(int index) {
    return Site.at(stack.urls().get(index));
  }

  public List<Service> replicas(ServiceKind kind) {
    return stack.services(kind);
  }

  public List<Service> services() {
    return Stream.of(ServiceKind.values()).flatMap(kind -> replicas(kind).stream()).toList();
  }

  public PostgresServer postgres() {
    return only(PostgresServer.class);
  }

  public RedisServer redis() {
    return only(RedisServer.class);
  }

  private <T> T only(Class<T> type) {
    return stack.children().stream()
        .filter(type::isInstance)
        .map(type::cast)
        .findAny()
        .orElseThrow();
  }

  public Person admin() throws IOException {
    return site().logIn("admin@atelier.local", Files.readString(stack.adminPasswordFile()).strip());
  }

  /** The sockets on each realtime node. */
  public List<Integer> socketsByNode() {
    return replicas(ServiceKind.REALTIME).stream()
        .map(node -> (int) node.metric("atelier_sockets"))
        .toList();
  }

  /** Opens sockets until every realtime node has one of them. */
  public List<RoomSocket> onEveryNode(Supplier<RoomSocket> open) {
    List<Integer> before = socketsByNode();
    List<RoomSocket> sockets = new ArrayList<>();
    for (int node = 0; node < before.size(); node++) {
      while (socketsByNode().get(node) <= before.get(node)) {
        if (sockets.size() == MOST_TRIES) {
          throw new AssertionError("No socket went to node " + node);
        }
        RoomSocket socket = open.get();
        Waits.eventually("a first frame").until(() -> socket.frames().findAny().isPresent());
        sockets.add(socket);
      }
    }
    return sockets;
  }

  /** Starts whatever is not running, and waits until the gateways use all of it. */
  public void heal() {
    List<ChildServer> children = stack.children();
    for (ChildServer child : children) {
      child.launch();
      if (!(child instanceof Service)) {
        child.awaitReady();
      }
    }
    children.forEach(ChildServer::awaitReady);
    stack.awaitRouting();
    balancer.probe();
  }

  @Override
  public void close() {
    balancer.close();
    stack.close();
  }
}
