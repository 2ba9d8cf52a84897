package io.atelier.realtime.limit;

import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.realtime.runtime.Settings;
import io.atelier.realtime.socket.Handshake;
import io.atelier.realtime.socket.HandshakeStep;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Future;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.util.concurrent.Semaphore;

/** Bounds the node's sockets and handshakes together, and with them every queue of admissions. */
@Singleton
@Priority(HandshakeStep.AUTHENTICATION - 100)
public final class SocketsPerNode implements HandshakeStep {
  private final int max;
  private final Semaphore permits;
  private final Counter refusals;

  SocketsPerNode(Settings settings, MeterRegistry registry) {
    max = settings.limits().socketsPerNode();
    permits = new Semaphore(max);
    refusals = Limit.SOCKETS_PER_NODE.refusals(registry);
  }

  @Override
  public Future<Void> apply(Handshake handshake) {
    if (!permits.tryAcquire()) {
      refusals.increment();
      throw new Refusal(new Reasons.NodeFull());
    }
    handshake.onRelease(permits::release);
    return Future.succeededFuture();
  }

  /** The sockets and handshakes that hold a permit now. */
  public int inUse() {
    return max - permits.availablePermits();
  }
}
