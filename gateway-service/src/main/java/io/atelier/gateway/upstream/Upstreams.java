package io.atelier.gateway.upstream;

import io.atelier.gateway.config.GatewayConfig;
import io.atelier.protocol.internal.ReplicaAddresses;
import io.atelier.protocol.internal.ServiceToken;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** Keeps the pools of both inner services up to date. */
@Singleton
public final class Upstreams {
  private static final long POLL_INTERVAL_MS = 500;
  private static final long LOOKUP_INTERVAL_MS = 2000;

  /** About four seconds of silence, for which every request to that replica waits. */
  private static final int MISSES_OF_WORKSHOP_SERVICE = 2;

  /** About eight: only new sockets wait for a node, and one that is busy writing must stay in. */
  private static final int MISSES_OF_NODE = 4;

  private final Vertx vertx;
  private final MeterRegistry meters;
  private final ReadinessPoller polls;
  private final ReplicaPool workshop;
  private final ReplicaPool realtime;
  private final List<Long> timers = new ArrayList<>();

  Upstreams(GatewayConfig config, Vertx vertx, MeterRegistry meters) {
    this.vertx = vertx;
    this.meters = meters;
    this.polls = new ReadinessPoller(vertx, new ServiceToken(config.serviceToken()));
    this.workshop =
        watch(
            "workshop-service",
            MISSES_OF_WORKSHOP_SERVICE,
            ReplicaAddresses.parse("ATELIER_WORKSHOP_SERVICE", config.workshopService()));
    this.realtime =
        watch(
            "realtime-service",
            MISSES_OF_NODE,
            ReplicaAddresses.parse("ATELIER_REALTIME_SERVICE", config.realtimeService()));
  }

  public ReplicaPool workshop() {
    return workshop;
  }

  public ReplicaPool realtime() {
    return realtime;
  }

  private ReplicaPool watch(String service, int missesUntilOut, ReplicaAddresses addresses) {
    var pool = new ReplicaPool(service, missesUntilOut);
    pool.update(addresses.resolve());
    Gauge.builder("atelier.gateway.ready.replicas", pool, ReplicaPool::countReady)
        .tag("upstream", service)
        .register(meters);

    var lookingUp = new AtomicBoolean();
    timers.add(vertx.setPeriodic(1, POLL_INTERVAL_MS, id -> polls.poll(pool)));
    timers.add(
        vertx.setPeriodic(
            LOOKUP_INTERVAL_MS,
            id -> {
              if (lookingUp.compareAndSet(false, true)) {
                vertx
                    .executeBlocking(addresses::resolve, false)
                    .onComplete(done -> lookingUp.set(false))
                    .onSuccess(pool::update);
              }
            }));
    return pool;
  }

  void stop(@Observes ShutdownEvent event) {
    timers.forEach(vertx::cancelTimer);
  }
}
