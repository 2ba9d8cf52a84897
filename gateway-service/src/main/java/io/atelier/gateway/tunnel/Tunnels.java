package io.atelier.gateway.tunnel;

import static java.util.Objects.requireNonNull;

import io.atelier.gateway.config.GatewayConfig;
import io.atelier.gateway.http.Exchange;
import io.atelier.gateway.http.Limit;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.netty.channel.Channel;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The open tunnels: their limit, their metrics and their drain. Thread-safe. */
@Singleton
public final class Tunnels {
  private final GatewayConfig.Timeouts timeouts;
  private final Set<Tunnel> open = ConcurrentHashMap.newKeySet();
  private final Map<CloseReason, Counter> closedCounters = new EnumMap<>(CloseReason.class);

  /**
   * A handshake holds a slot until its exchange has finished, unless it passes it on to its tunnel.
   */
  private final Limit slots;

  private volatile boolean refusing;
  private volatile boolean draining;

  Tunnels(GatewayConfig config, MeterRegistry meters) {
    this.timeouts = config.timeouts();
    this.slots = new Limit("sockets", config.limits().gatewaySockets(), meters);
    for (CloseReason closeReason : CloseReason.values()) {
      String reason = closeReason.name().toLowerCase(Locale.ROOT);
      closedCounters.put(
          closeReason, meters.counter("atelier.gateway.closed.sockets", "reason", reason));
    }
  }

  /** Sockets that are open or being opened. */
  public long count() {
    return slots.inUse();
  }

  public void refuseNew() {
    refusing = true;
  }

  public boolean isRefusing() {
    return refusing;
  }

  /** Spreads the closes evenly, so that the clients do not all come back at once. */
  public void drainOver(Duration window) {
    draining = true;
    List<Tunnel> tunnels = List.copyOf(open);
    for (int i = 0; i < tunnels.size(); i++) {
      tunnels.get(i).drainAfter(window.toNanos() / tunnels.size() * i);
    }
  }

  void reserve(Exchange upgrade) {
    if (refusing) {
      throw new Refusal(new Reasons.ServerRestarting());
    }
    if (!slots.tryAcquire(1)) {
      throw new Refusal(new Reasons.GatewaySocketsFull());
    }
    upgrade.onFinished(
        () -> {
          if (!upgrade.isUpgraded()) {
            slots.release(1);
          }
        });
  }

  /** Starts a tunnel in the slot that its handshake reserved. */
  void start(Channel client, Channel upstream) {
    var tunnel = new Tunnel(client, upstream, timeouts.stalledSocket(), timeouts.silentSocket());
    open.add(tunnel);
    tunnel.whenClosed(
        closeReason -> {
          open.remove(tunnel);
          requireNonNull(closedCounters.get(closeReason)).increment();
          slots.release(1);
        });
    tunnel.start();
    if (draining) {
      tunnel.drainAfter(0);
    }
  }
}
