package io.atelier.realtime.limit;

import io.atelier.protocol.CloseCode;
import io.atelier.realtime.runtime.ControlLoop;
import io.atelier.realtime.runtime.Settings;
import io.atelier.realtime.socket.Dismissal;
import io.atelier.realtime.socket.Handshake;
import io.atelier.realtime.socket.HandshakeStep;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Future;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;

/** Closes a person's newest socket when they have too many. */
@Singleton
@Priority(HandshakeStep.ADMISSION + 100)
final class SocketsPerPerson implements HandshakeStep {
  private final ControlLoop control;
  private final SocketCounts counts;
  private final int max;
  private final Counter refusals;

  SocketsPerPerson(
      ControlLoop control, SocketCounts counts, Settings settings, MeterRegistry registry) {
    this.control = control;
    this.counts = counts;
    max = settings.limits().socketsPerPerson();
    refusals = Limit.SOCKETS_PER_PERSON.refusals(registry);
  }

  @Override
  public Future<Void> apply(Handshake handshake) {
    String userId = handshake.identity().userId();
    handshake.onRelease(() -> control.execute(() -> counts.remove(userId)));
    return control
        .call(() -> counts.add(userId))
        .map(
            count -> {
              if (count > max) {
                refusals.increment();
                throw new Dismissal(CloseCode.TOO_MANY_CONNECTIONS);
              }
              return null;
            });
  }
}
