package io.atelier.system.deploy;

import static io.atelier.system.harness.Waits.eventually;

import io.atelier.launcher.embedded.PostgresServer;
import io.atelier.launcher.embedded.RedisServer;
import io.atelier.launcher.process.ChildServer;
import io.atelier.launcher.process.Ports;
import io.atelier.launcher.process.PrivateFiles;
import io.atelier.system.harness.Checkout;
import io.atelier.system.harness.Site;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Pods on Linux's loopback network, where each can have an address and so keep its real ports. A
 * hosts file, which the JDK reads anew at each lookup, stands in for the cluster's DNS.
 */
final class PodNetwork implements AutoCloseable {
  /** Short runs are over before the optimising compiler has paid for itself. */
  private static final String QUICK = "-XX:TieredStopAtLevel=1";

  private final Path folder;
  private final Path hosts;
  private final String subnet;
  private final List<String> records = new ArrayList<>(List.of(Ports.LOOPBACK + " localhost"));
  private final List<ChildServer> children = new CopyOnWriteArrayList<>();
  private final List<Pod> pods = new CopyOnWriteArrayList<>();

  PodNetwork(String name) throws IOException {
    folder = Files.createDirectories(Checkout.newDataFolder(name));
    hosts = Files.write(folder.resolve("hosts"), records);
    Random random = ThreadLocalRandom.current();
    subnet = "127.%d.%d.".formatted(random.nextInt(1, 255), random.nextInt(255));
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  Path folder() {
    return folder;
  }

  PostgresServer postgres(String password) {
    return own(
        new PostgresServer(
            folder.resolve("postgres"), Ports.free(), password, folder.resolve("postgres.log")));
  }

  RedisServer redis(String password) {
    return own(
        new RedisServer(
            folder.resolve("redis"), Ports.free(), password, folder.resolve("redis.log")));
  }

  /** The text, with the stores' names and ports in a cluster changed to those here. */
  static String mapAddresses(String text, PostgresServer postgres, RedisServer redis) {
    return text.replace("//postgres:5432", "//" + Ports.LOOPBACK + ":" + postgres.port())
        .replace("@redis:6379", "@" + Ports.LOOPBACK + ":" + redis.port());
  }

  /** Starts the packaged service, and does not wait for it. */
  synchronized Pod launch(Workload service, Map<String, String> environment) {
    Path image = folder.resolve(service.name());
    if (!Files.exists(image)) {
      Path packaged = Checkout.ROOT.resolve(service.name() + "/target/quarkus-app");
      ProcessResult.successfully("cp", "-R", packaged.toString(), image.toString());
      ProcessResult.successfully("cp", "images/start", image.toString());
    }
    return launch(service, environment, image, QUICK);
  }

  /** The JVM is told the limits that it would find in its container. */
  synchronized Pod launch(
      Workload service, Map<String, String> environment, Path image, String javaOptions) {
    Map<String, String> variables = new HashMap<>(environment);
    variables.put(
        "ATELIER_JAVA_OPTIONS",
        String.join(
            " ",
            "-Djdk.net.hosts.file=" + hosts,
            "-XX:MaxRAM=" + (long) service.resource("limits/memory"),
            "-XX:ActiveProcessorCount=" + (int) Math.ceil(service.resource("limits/cpu")),
            javaOptions));
    int number = pods.size() + 1;
    Path log = folder.resolve(service.name() + "-" + number + ".log");
    Pod pod = own(new Pod(service, subnet + number, image, variables, log));
    pods.add(pod);
    pod.launch();
    return pod;
  }

  /** Lists the pod under its Service's name, for good: as a cache does, this outlives the pod. */
  synchronized Pod publish(Pod pod) {
    records.add(pod.address() + " " + pod.kind());
    try {
      PrivateFiles.write(hosts, String.join("\n", records));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return pod;
  }

  /** Oldest first. */
  List<Pod> running(String service) {
    return pods.stream().filter(pod -> pod.kind().equals(service) && pod.isAlive()).toList();
  }

  /** Waits until everything is ready, and every gateway has found all that is behind it. */
  void awaitReady() {
    children.stream().filter(child -> !(child instanceof Pod)).forEach(ChildServer::awaitReady);
    pods.forEach(ChildServer::awaitReady);
    int inner = running("workshop-service").size() + running("realtime-service").size();
    for (Pod gateway : running("gateway-service")) {
      eventually("the gateway to find its replicas")
          .until(() -> gateway.metric("atelier_gateway_ready_replicas") == inner);
    }
  }

  /** Atelier through the first gateway. */
  Site site() {
    return Site.at(running("gateway-service").get(0).url());
  }

  private <T extends ChildServer> T own(T child) {
    children.add(child);
    return child;
  }

  @Override
  public void close() {
    pods.forEach(ChildServer::kill);
    children.forEach(ChildServer::stop);
  }
}
