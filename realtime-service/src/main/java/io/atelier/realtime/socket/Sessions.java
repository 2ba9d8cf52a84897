package io.atelier.realtime.socket;

import io.atelier.protocol.CloseCode;
import io.atelier.realtime.hub.Subscriber;
import io.atelier.realtime.room.Hubs;
import io.atelier.realtime.runtime.ControlLoop;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The node's open sockets. Thread-safe. */
@Singleton
public final class Sessions {
  private final Set<Session> open = ConcurrentHashMap.newKeySet();
  private final ControlLoop control;
  private final Hubs hubs;
  private final CommandPipeline commands;
  private final MeterRegistry registry;
  private final Counter opened;

  Sessions(ControlLoop control, Hubs hubs, CommandPipeline commands, MeterRegistry registry) {
    this.control = control;
    this.hubs = hubs;
    this.commands = commands;
    this.registry = registry;
    opened = registry.counter("atelier.sockets.opened");
    Gauge.builder("atelier.sockets", open::size).register(registry);
    Gauge.builder("atelier.sockets.queued.bytes", this::queuedBytes).register(registry);
    // So that the first slow reader shows as a rise from zero.
    closedCounter("slow_reader");
  }

  public int count() {
    return open.size();
  }

  /** Those that are open while the stream is being read. */
  public Stream<Session> stream() {
    return open.stream();
  }

  /** Writes the first frame and takes the socket into its room. Runs on its event loop. */
  Session open(Handshake handshake, SocketConnection connection) {
    String workshopId = handshake.workshopId();
    long head = handshake.ticket().head();
    Session session = new Session(workshopId, handshake.identity(), connection, commands);
    begin(connection);
    Subscriber subscriber =
        new Subscriber(
            session.identity(),
            session.connectionId(),
            connection.loop(),
            connection,
            handshake.ticket());
    connection.onDrained(subscriber::drained);
    open.add(session);
    control.execute(() -> hubs.of(workshopId).join(subscriber, head));
    connection.onClosed(
        reason -> {
          open.remove(session);
          control.execute(() -> hubs.of(workshopId).leave(subscriber));
        });
    return session;
  }

  void dismiss(SocketConnection connection, CloseCode code) {
    begin(connection);
    connection.close(code);
  }

  private void begin(SocketConnection connection) {
    opened.increment();
    connection.onClosed(reason -> closedCounter(reason).increment());
    connection.open();
  }

  private Counter closedCounter(String reason) {
    return registry.counter("atelier.sockets.closed", "reason", reason);
  }

  private long queuedBytes() {
    return stream().mapToLong(Session::queuedBytes).sum();
  }
}
