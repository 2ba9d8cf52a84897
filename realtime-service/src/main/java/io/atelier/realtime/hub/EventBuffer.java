package io.atelier.realtime.hub;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Events by {@code seq}, with their weight added up so that the owner can bound it. */
final class EventBuffer {
  private final NavigableMap<Long, EncodedEvent> events = new TreeMap<>();
  private long weightBytes;

  void add(EncodedEvent event) {
    if (events.putIfAbsent(event.seq(), event) == null) {
      weightBytes += event.weightBytes();
    }
  }

  @Nullable EncodedEvent remove(long seq) {
    EncodedEvent event = events.remove(seq);
    if (event != null) {
      weightBytes -= event.weightBytes();
    }
    return event;
  }

  /** Up to the given bytes of what follows {@code seq}; none unless the very next one is here. */
  List<EncodedEvent> after(long seq, int maxBytes) {
    return events.containsKey(seq + 1)
        ? EncodedEvent.firstOf(events.tailMap(seq, false).values(), maxBytes)
        : List.of();
  }

  void dropThrough(long seq) {
    while (!events.isEmpty() && events.firstKey() <= seq) {
      remove(events.firstKey());
    }
  }

  void dropOldestBeyond(long maxBytes) {
    while (weightBytes > maxBytes) {
      remove(events.firstKey());
    }
  }

  void clear() {
    events.clear();
    weightBytes = 0;
  }
}
