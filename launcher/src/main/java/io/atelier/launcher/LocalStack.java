package io.atelier.launcher;

import static io.atelier.launcher.ServiceKind.GATEWAY;
import static io.atelier.launcher.ServiceKind.REALTIME;
import static io.atelier.launcher.ServiceKind.WORKSHOP;

import io.atelier.launcher.process.ChildServer;
import io.atelier.launcher.process.LaunchFailure;
import io.atelier.launcher.process.Processes;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** A whole Atelier on one machine: starts its children in order, and stops them in reverse. */
public final class LocalStack implements AutoCloseable {
  // Counted from the start of the stop, so that all is over within 10 s.
  private static final Duration SOCKETS_CLOSED_BY = Duration.ofSeconds(5);
  private static final Duration COMMANDS_DONE_BY = Duration.ofMillis(7_500);
  private static final Duration STORES_STOPPED_BY = Duration.ofMillis(8_500);

  private static final Duration ROUTING_LIMIT = Duration.ofSeconds(30);

  private final DataFolder data;
  private final ProcessList processList;
  private final PublicPorts ports;
  private final Topology topology;
  private final Consumer<String> progress;

  /** Guarded by this. */
  private final Set<ChildServer> launched = new LinkedHashSet<>();

  /** Once set, nothing more is launched. */
  private volatile boolean closing;

  /**
   * Takes the data folder, clears away what a killed launcher left, checks the ports, and prepares
   * a restored database.
   *
   * @param home holds the packaged services
   * @param settings environment variables for the services
   */
  public LocalStack(
      Options options, Path home, Map<String, String> settings, Consumer<String> progress) {
    this.progress = progress;
    data = DataFolder.open(options.data());
    try {
      processList = new ProcessList(data.root());
      List<ProcessHandle> orphans = processList.orphans();
      if (!orphans.isEmpty()) {
        progress.accept("Stopping what the last run left behind");
        orphans.forEach(Processes::killTree);
      }
      ports = PublicPorts.claim(options);
      topology = Topology.plan(options, ports, home, data, settings);
      if (options.restored()) {
        progress.accept("Preparing the restored database");
        RestoredDatabase.prepare(topology.stores());
      }
    } catch (RuntimeException e) {
      data.close();
      throw e;
    }
  }

  /** Returns when every gateway passes requests on. */
  public void start() {
    // These need no store in order to start, so they load while PostgreSQL does.
    topology.services(GATEWAY, REALTIME).forEach(this::launchAndReport);
    topology.stores().forEach(this::launchAndReport);
    topology.stores().forEach(ChildServer::awaitReady);
    topology.services(WORKSHOP).forEach(this::launchAndReport);
    for (ServiceKind kind : List.of(WORKSHOP, REALTIME, GATEWAY)) {
      topology.services(kind).forEach(ChildServer::awaitReady);
    }
    awaitRouting();
  }

  private void launchAndReport(ChildServer child) {
    progress.accept("Starting " + child.name());
    launch(child);
  }

  /** Starts the child's process and lists it. Throws {@link CancellationException} once closing. */
  synchronized void launch(ChildServer child) {
    if (closing) {
      throw new CancellationException();
    }
    child.launch();
    launched.add(child);
    processList.write(launched);
  }

  /** Waits until every gateway has noticed that all the replicas behind it are ready. */
  public void awaitRouting() {
    long deadlineNs = System.nanoTime() + ROUTING_LIMIT.toNanos();
    int replicas = topology.services(WORKSHOP, REALTIME).size();
    for (Service gateway : topology.services(GATEWAY)) {
      while (gateway.metric("atelier_gateway_ready_replicas") < replicas) {
        if (System.nanoTime() - deadlineNs > 0) {
          throw new LaunchFailure(
              gateway.name() + " cannot reach the other services: see the logs in " + logs() + ".");
        }
        LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
      }
    }
  }

  /** Each gateway's address. */
  public List<URI> urls() {
    return ports.urls();
  }

  public List<Service> services(ServiceKind kind) {
    return topology.services(kind);
  }

  public List<ChildServer> children() {
    return topology.children();
  }

  public Path logs() {
    return data.root().resolve("logs");
  }

  public Path adminPasswordFile() {
    return data.secretFile(Topology.ADMIN_PASSWORD_SECRET);
  }

  boolean isClosing() {
    return closing;
  }

  @Override
  public void close() {
    long startNs = System.nanoTime();
    closing = true;
    synchronized (this) {
      if (!launched.isEmpty()) {
        stop(topology.services(GATEWAY, REALTIME), startNs + SOCKETS_CLOSED_BY.toNanos());
        stop(topology.services(WORKSHOP), startNs + COMMANDS_DONE_BY.toNanos());
        stop(topology.stores(), startNs + STORES_STOPPED_BY.toNanos());
        launched.clear();
        processList.write(launched);
      }
      data.close();
    }
  }

  private static void stop(List<? extends ChildServer> children, long deadlineNs) {
    children.forEach(ChildServer::terminate);
    for (ChildServer child : children) {
      if (!child.awaitExit(Duration.ofNanos(deadlineNs - System.nanoTime()))) {
        child.kill();
      }
    }
  }
}
