package io.atelier.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.system.harness.Site;
import io.atelier.system.harness.Waits;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Replaces a Deployment's pods as Kubernetes does, with an ingress controller that lags behind. */
final class RollingUpdate {
  private static final Duration CORE_DNS_CACHE = Duration.ofSeconds(30);

  /** The cache that is acted out. What it falls short of CoreDNS's is taken off minReadySeconds. */
  private static final Duration DNS_CACHE =
      Duration.ofSeconds(Long.getLong("deploy.dnsCacheSeconds", 3));

  private static final Duration INGRESS_LAG = Duration.ofSeconds(2);
  private static final Executor OWN_THREAD = task -> new Thread(task).start();

  private final PodNetwork network;
  private final Installation installation;
  private final List<Pod> endpoints = new CopyOnWriteArrayList<>();
  private final AtomicInteger turn = new AtomicInteger();

  RollingUpdate(PodNetwork network, Installation installation) {
    this.network = network;
    this.installation = installation;
    endpoints.addAll(network.running("gateway-service"));
  }

  /** Takes the gateways in turn, and tries no other if one fails. */
  Site ingress() {
    return new Site(
        () -> {
          List<Pod> known = List.copyOf(endpoints);
          return known.get(turn.getAndIncrement() % known.size()).url();
        });
  }

  /** All at the same time, as after one apply. */
  void run(List<Workload> services) {
    awaitAll(
        services.stream()
            .map(service -> CompletableFuture.runAsync(() -> replacePods(service), OWN_THREAD))
            .toList());
  }

  /** With maxSurge 1 and maxUnavailable 0. A pod that is stopping counts towards neither. */
  private void replacePods(Workload service) {
    List<CompletableFuture<Void>> stopping = new ArrayList<>();
    for (Pod old : network.running(service.name())) {
      Pod fresh = network.launch(service, installation.environment(service));
      if (service.name().equals("gateway-service")) {
        fresh.awaitReady();
        staysLive(fresh, INGRESS_LAG);
        endpoints.add(fresh);
        staysLive(fresh, service.minReady().minus(INGRESS_LAG));
      } else {
        announceByDns(fresh, stopping.isEmpty());
      }
      stopping.add(CompletableFuture.runAsync(() -> stop(old), OWN_THREAD));
    }
    awaitAll(stopping);
  }

  /** Both extremes: listed long before it is ready, or as late as a cache could make it. */
  private void announceByDns(Pod fresh, boolean early) {
    assertThat(fresh.workload().minReady()).isGreaterThan(CORE_DNS_CACHE);
    if (early) {
      network.publish(fresh);
    }
    fresh.awaitReady();
    staysLive(fresh, DNS_CACHE);
    if (!early) {
      network.publish(fresh);
    }
    staysLive(fresh, fresh.workload().minReady().minus(CORE_DNS_CACHE));
  }

  private void stop(Pod old) {
    Workload service = old.workload();
    CompletableFuture<Void> leaving =
        CompletableFuture.runAsync(
            () -> endpoints.remove(old),
            CompletableFuture.delayedExecutor(
                INGRESS_LAG.toMillis(), TimeUnit.MILLISECONDS, OWN_THREAD));
    staysLive(old, service.preStop());
    old.terminate();
    assertThat(old.awaitExit(service.gracePeriod().minus(service.preStop())))
        .as("%s ended within its grace period", old.name())
        .isTrue();
    leaving.join();
  }

  private static void staysLive(Pod pod, Duration time) {
    Waits.throughout(time, () -> assertThat(pod.passes("livenessProbe")).as(pod.name()).isTrue());
  }

  private static void awaitAll(List<CompletableFuture<Void>> tasks) {
    CompletableFuture.allOf(tasks.toArray(CompletableFuture<?>[]::new)).join();
  }
}
