package io.atelier.realtime.room;

import io.atelier.realtime.hub.Background;
import io.atelier.realtime.hub.Hub;
import io.atelier.realtime.hub.HubContext;
import io.atelier.realtime.hub.HubMeters;
import io.atelier.realtime.hub.JointCommitQueue;
import io.atelier.realtime.hub.SnapshotBudget;
import io.atelier.realtime.runtime.ControlLoop;
import io.atelier.realtime.runtime.Settings;
import io.atelier.realtime.upstream.WorkshopClient;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The node's hubs, each made on first use and dropped when it is idle. Control loop only. */
@Singleton
public final class Hubs {
  private static final Duration TICK = Duration.ofMillis(250);
  private static final long MAX_WRITE_BYTES = 256 << 10;

  /** A millisecond or two of writing. */
  private static final int SHARD_SIZE = 128;

  /** Concurrent only because the gauge reads it. */
  private final Map<String, Hub> hubs = new ConcurrentHashMap<>();

  private final ControlLoop control;
  private final HubContext context;

  Hubs(
      ControlLoop control,
      WorkshopClient workshops,
      Background background,
      Settings settings,
      MeterRegistry registry) {
    this.control = control;
    long hubBytes = settings.limits().hubBuffer().asLongValue();
    long nodeBytes = settings.limits().nodeBuffer().asLongValue();
    // A replay writes only to a socket with little waiting, and so stays well under its limit.
    long writeBytes = Math.min(MAX_WRITE_BYTES, settings.limits().socketQueue().asLongValue() / 4);
    SnapshotBudget snapshots =
        new SnapshotBudget(control, settings.limits().snapshotMemory().asLongValue());
    context =
        new HubContext(
            control,
            workshops,
            new JointCommitQueue(control, workshops),
            new HubMeters(registry),
            background,
            snapshots,
            () -> Math.min(hubBytes, nodeBytes / Math.max(1, hubs.size())),
            (int) writeBytes,
            SHARD_SIZE);
    Gauge.builder("atelier.snapshots.queued.bytes", snapshots::usedBytes).register(registry);
    Gauge.builder("atelier.hubs", hubs::size).register(registry);
  }

  void start(@Observes StartupEvent event) {
    control.every(
        TICK,
        () -> {
          hubs.values().forEach(Hub::tick);
          hubs.values().removeIf(Hub::isIdle);
        });
  }

  /** The workshop's hub. Use it at once: it may be dropped as soon as it is idle. */
  public Hub of(String workshopId) {
    return hubs.computeIfAbsent(workshopId, id -> new Hub(id, context));
  }

  @Nullable Hub find(String workshopId) {
    return hubs.get(workshopId);
  }

  void forEach(BiConsumer<String, Hub> action) {
    hubs.forEach(action);
  }
}
