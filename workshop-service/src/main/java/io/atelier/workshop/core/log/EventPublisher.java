package io.atelier.workshop.core.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.atelier.protocol.Json;
import io.atelier.protocol.internal.EventPage;
import io.atelier.protocol.internal.EventStreams;
import io.atelier.protocol.internal.Signal;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Future;
import io.vertx.redis.client.Command;
import io.vertx.redis.client.Redis;
import io.vertx.redis.client.Request;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.logging.Logger;

/**
 * Tells the realtime nodes of committed events, through Redis. It neither waits nor tries again:
 * the nodes find whatever is missing by asking for heads.
 */
@Singleton
public final class EventPublisher {
  private static final Logger LOG = Logger.getLogger(EventPublisher.class);
  private static final int STREAM_LENGTH = 256;

  /** With the streams' length, this bounds Redis's memory. Of more, only the head is published. */
  private static final int MAX_ENTRY_BYTES = 256 * 1024;

  private final Redis redis;
  private final Counter failures;
  private final AtomicBoolean failing = new AtomicBoolean();

  EventPublisher(Redis redis, MeterRegistry meters) {
    this.redis = redis;
    failures = meters.counter("atelier.publish.failures");
  }

  /** What one commit has to tell of one workshop. */
  public record Entry(UUID workshopId, EventPage page, List<Signal> signals) {}

  /** In one round trip. */
  public void publish(List<Entry> entries) {
    if (!entries.isEmpty()) {
      send(entries.stream().map(EventPublisher::addition).toList());
    }
  }

  /** Completes with whether Redis took it. */
  public CompletionStage<Boolean> signalEveryRoom(Signal signal) {
    return send(List.of(addition(EventStreams.EVERY_WORKSHOP, new byte[0], List.of(signal))))
        .map(true)
        .otherwise(false)
        .toCompletionStage();
  }

  private static Request addition(Entry entry) {
    byte[] events = Json.write(entry.page()).getBytes(UTF_8);
    if (events.length > MAX_ENTRY_BYTES) {
      events = Json.write(new EventPage(entry.page().head(), List.of())).getBytes(UTF_8);
    }
    return addition(entry.workshopId().toString(), events, entry.signals());
  }

  private static Request addition(String workshopId, byte[] events, List<Signal> signals) {
    Request add = Request.cmd(Command.XADD).arg(EventStreams.keyOf(workshopId));
    add.arg("MAXLEN").arg("~").arg(STREAM_LENGTH).arg("*");
    add.arg(EventStreams.WORKSHOP_FIELD).arg(workshopId);
    add.arg(EventStreams.EVENTS_FIELD).arg(events);
    if (!signals.isEmpty()) {
      add.arg(EventStreams.SIGNALS_FIELD).arg(Json.write(signals));
    }
    return add;
  }

  private Future<?> send(List<Request> requests) {
    Future<?> sent;
    try {
      sent = redis.batch(requests);
    } catch (RuntimeException e) {
      sent = Future.failedFuture(e);
    }
    return sent.onSuccess(entryIds -> succeeded()).onFailure(this::failed);
  }

  private void succeeded() {
    if (failing.compareAndSet(true, false)) {
      LOG.info("Redis is back");
    }
  }

  private void failed(Throwable cause) {
    failures.increment();
    if (failing.compareAndSet(false, true)) {
      LOG.warnf("Redis is away, so events will arrive later: %s", cause.getMessage());
    }
  }
}
