package io.atelier.realtime.room;

import io.atelier.protocol.internal.Heads.Head;
import io.atelier.realtime.runtime.ControlLoop;
import io.atelier.realtime.upstream.WorkshopClient;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Asks for the heads of all the node's rooms in one call. This one repair covers every way in which
 * an event can fail to come through Redis. Control loop only.
 */
@Singleton
public final class HeadPoller {
  private static final Duration TICK = Duration.ofMillis(500);

  private final ControlLoop control;
  private final Hubs hubs;
  private final StreamReader streams;
  private final WorkshopClient workshops;
  private boolean polling;
  private long ticks;

  HeadPoller(ControlLoop control, Hubs hubs, StreamReader streams, WorkshopClient workshops) {
    this.control = control;
    this.hubs = hubs;
    this.streams = streams;
    this.workshops = workshops;
  }

  /** Polls once a second, and twice while polling is the only way for events to come. */
  void start(@Observes StartupEvent event) {
    control.every(
        TICK,
        () -> {
          if (++ticks % 2 == 0 || !streams.isReading()) {
            poll();
          }
        });
  }

  /** Polls now, unless a poll is under way. */
  public void poll() {
    if (polling) {
      return;
    }
    Map<String, Consumer<@Nullable Head>> expecting = new HashMap<>();
    hubs.forEach(
        (workshopId, hub) -> {
          if (hub.hasSubscribers()) {
            expecting.put(workshopId, hub.expectHead());
          }
        });
    if (expecting.isEmpty()) {
      return;
    }
    polling = true;
    workshops
        .heads(List.copyOf(expecting.keySet()))
        .onComplete(
            heads -> {
              polling = false;
              if (heads.succeeded()) {
                expecting.forEach((id, hub) -> hub.accept(heads.result().workshops().get(id)));
              }
            });
  }
}
