package io.atelier.realtime.room;

import io.atelier.protocol.Json;
import io.atelier.protocol.internal.EventPage;
import io.atelier.protocol.internal.EventStreams;
import io.atelier.protocol.internal.Signal;
import io.atelier.realtime.hub.Hub;
import io.atelier.realtime.redis.DedicatedConnection;
import io.atelier.realtime.redis.DedicatedConnections;
import io.atelier.realtime.runtime.ControlLoop;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Future;
import io.vertx.redis.client.Command;
import io.vertx.redis.client.Request;
import io.vertx.redis.client.Response;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Reads all the event streams with one blocking XREAD. It promises nothing: what it misses, {@link
 * HeadPoller} finds. Control loop only.
 */
@Singleton
final class StreamReader {
  private static final Logger LOG = Logger.getLogger(StreamReader.class);
  private static final int BLOCK_MS = 1_000;
  private static final int MAX_ENTRIES_PER_STREAM = 128;
  private static final Duration RECONNECT_DELAY = Duration.ofMillis(500);

  private final ControlLoop control;
  private final Hubs hubs;
  private final DedicatedConnection redis;

  /** The id of the last entry read, by the stream's key. */
  private final Map<String, String> positions = new LinkedHashMap<>();

  private volatile boolean reading;

  StreamReader(
      ControlLoop control, Hubs hubs, DedicatedConnections connections, MeterRegistry registry) {
    this.control = control;
    this.hubs = hubs;
    redis = connections.open("event streams");
    Gauge.builder("atelier.streams.connected", () -> reading ? 1 : 0).register(registry);
  }

  void start(@Observes StartupEvent event) {
    control.execute(this::connect);
  }

  boolean isReading() {
    return reading;
  }

  /**
   * Begins at this server's present. Positions from another server may lie in its future, and "$"
   * would lose what is added to a quiet stream between two reads.
   */
  private void connect() {
    redis
        .connect()
        .compose(connected -> redis.send(Request.cmd(Command.TIME)))
        .map(time -> time.get(0).toLong() * 1_000 + time.get(1).toLong() / 1_000)
        .onSuccess(
            nowMs -> {
              EventStreams.KEYS.forEach(key -> positions.put(key, (nowMs - 1) + "-0"));
              reading = true;
              read();
            })
        .onFailure(this::reconnect);
  }

  private void reconnect(Throwable cause) {
    LOG.debug("Not reading the streams", cause);
    reading = false;
    control.after(RECONNECT_DELAY, this::connect);
  }

  private void read() {
    Request request = Request.cmd(Command.XREAD);
    request.arg("COUNT").arg(MAX_ENTRIES_PER_STREAM).arg("BLOCK").arg(BLOCK_MS).arg("STREAMS");
    positions.keySet().forEach(request::arg);
    positions.values().forEach(request::arg);
    redis.send(request).compose(this::take).onSuccess(taken -> read()).onFailure(this::reconnect);
  }

  /** In RESP2 the reply is {@code [[key, [[id, [field, value, ...]], ...]], ...]}, or nil. */
  private Future<Void> take(@Nullable Response streams) {
    if (streams != null) {
      for (Response stream : streams) {
        Response entries = stream.get(1);
        entries.forEach(entry -> offer(entry.get(1)));
        positions.put(stream.get(0).toString(), entries.get(entries.size() - 1).get(0).toString());
      }
    }
    return Future.succeededFuture();
  }

  private void offer(Response fields) {
    try {
      String workshopId = fields.get(1).toString();
      Hub hub = hubs.find(workshopId);
      if (hub != null) {
        hub.offer(Json.read(fields.get(3).toBytes(), EventPage.class));
        signalsOf(fields).forEach(hub::offer);
      } else if (workshopId.equals(EventStreams.EVERY_WORKSHOP)) {
        List<Signal> signals = signalsOf(fields);
        hubs.forEach((id, each) -> signals.forEach(each::offer));
      }
    } catch (RuntimeException e) {
      // Only the kind of failure is logged, since a parser's message quotes what people wrote.
      LOG.warnf("Skipped a stream entry that could not be read (%s)", e.getClass().getName());
    }
  }

  private static List<Signal> signalsOf(Response fields) {
    return fields.size() > 5
        ? List.of(Json.read(fields.get(5).toBytes(), Signal[].class))
        : List.of();
  }
}
