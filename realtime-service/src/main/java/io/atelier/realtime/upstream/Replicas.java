package io.atelier.realtime.upstream;

import io.atelier.protocol.internal.ReplicaAddresses;
import io.atelier.protocol.internal.Routes;
import io.atelier.protocol.internal.ServiceToken;
import io.atelier.realtime.runtime.ControlLoop;
import io.atelier.realtime.runtime.Settings;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Which replicas of workshop-service there are, and which are ready. Control loop only. */
@Singleton
final class Replicas {
  private static final Duration PROBE_PERIOD = Duration.ofMillis(500);
  private static final Duration PROBE_TIMEOUT = Duration.ofSeconds(1);
  private static final Duration LOOKUP_PERIOD = Duration.ofSeconds(2);

  private final Vertx vertx;
  private final ControlLoop control;
  private final ReplicaAddresses addresses;
  private final HttpPool probes;

  /** Concurrent only because the gauge reads it. */
  private final Set<InetSocketAddress> ready = ConcurrentHashMap.newKeySet();

  private final Set<InetSocketAddress> probing = new HashSet<>();
  private List<InetSocketAddress> known;
  private boolean lookingUp;
  private int turn;

  Replicas(Vertx vertx, ControlLoop control, Settings settings, MeterRegistry registry) {
    this.vertx = vertx;
    this.control = control;
    addresses = ReplicaAddresses.parse("ATELIER_WORKSHOP_SERVICE", settings.workshopService());
    probes = new HttpPool(vertx, new ServiceToken(settings.serviceToken()), 1, PROBE_TIMEOUT);
    known = addresses.resolve();
    Gauge.builder("atelier.workshop.replicas.ready", ready::size).register(registry);
  }

  void start(@Observes StartupEvent event) {
    control.every(LOOKUP_PERIOD, this::lookUp);
    control.every(PROBE_PERIOD, () -> known.forEach(this::probe));
  }

  /**
   * The replicas in the order to try them: the ready ones, taking turns, and then the others, since
   * a probe may be out of date.
   */
  List<InetSocketAddress> inOrder() {
    List<InetSocketAddress> order =
        new ArrayList<>(known.stream().filter(ready::contains).toList());
    Collections.rotate(order, turn++);
    known.stream().filter(replica -> !ready.contains(replica)).forEach(order::add);
    return order;
  }

  /** Leaves a replica that did not answer for last, until a probe finds it ready. */
  void markUnready(InetSocketAddress replica) {
    ready.remove(replica);
  }

  private void lookUp() {
    if (lookingUp) {
      return;
    }
    lookingUp = true;
    vertx
        .executeBlocking(addresses::resolve, false)
        .onComplete(
            found -> {
              lookingUp = false;
              // An empty answer may be DNS failing, while the replicas that were known still run.
              if (found.succeeded() && !found.result().isEmpty()) {
                known = found.result();
                ready.retainAll(known);
              }
            });
  }

  private void probe(InetSocketAddress replica) {
    if (!probing.add(replica)) {
      return;
    }
    control
        .onLoop(probes.send(replica, Routes.READY, null, null))
        .onComplete(
            answer -> {
              probing.remove(replica);
              if (answer.succeeded() && answer.result().status() == 200) {
                ready.add(replica);
              } else {
                ready.remove(replica);
              }
            });
  }
}
