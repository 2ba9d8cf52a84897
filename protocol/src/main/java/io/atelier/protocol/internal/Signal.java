package io.atelier.protocol.internal;

import com.fasterxml.jackson.databind.util.RawValue;
import io.atelier.protocol.Audience;
import io.atelier.protocol.Frame;
import io.atelier.protocol.Json;
import io.atelier.protocol.RoomSignal;
import io.atelier.protocol.schema.WireNames;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Something for a room that is stored nowhere. A hub holds one for each type and audience until it
 * is next sent: counts add up, and of payloads the latest wins.
 *
 * @param payload finished JSON, or null where the payload is {@code {"counts": {...}}}
 */
public record Signal(
    String type, Audience audience, @Nullable String payload, Map<String, Long> counts) {

  /** Signals that are merged with each other. */
  public record Kind(String type, Audience audience) {}

  public static Signal of(Audience audience, RoomSignal signal) {
    String type = WireNames.of(signal.getClass());
    return signal instanceof RoomSignal.Summed summed
        ? new Signal(type, audience, null, summed.counts())
        : new Signal(type, audience, Json.write(signal), Map.of());
  }

  public Kind kind() {
    return new Kind(type, audience);
  }

  public Signal followedBy(Signal later) {
    Map<String, Long> sums = new TreeMap<>(counts);
    later.counts.forEach((name, count) -> sums.merge(name, count, Long::sum));
    return new Signal(type, audience, later.payload, sums);
  }

  public String frame(String workshopId, Instant at) {
    Object body = payload == null ? Map.of("counts", counts) : new RawValue(payload);
    return Json.write(Frame.signal(type, workshopId, at, body));
  }
}
