package io.atelier.realtime.hub;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The shared parts of a room's latest snapshots, by their digests, so that workshop-service need
 * not send them again, nor the node compress them again. Control loop only.
 */
final class SnapshotPartCache {
  /** Each request names them all. */
  private static final int MAX_PARTS = 48;

  /** The least recently used comes first. */
  private final Map<String, SnapshotPart> parts = new LinkedHashMap<>();

  Map<String, SnapshotPart> copy() {
    return Map.copyOf(parts);
  }

  void keep(Map<String, SnapshotPart> used) {
    parts.keySet().removeAll(used.keySet());
    parts.putAll(used);
  }

  void trimTo(long maxBytes) {
    long bytes = parts.values().stream().mapToLong(SnapshotPart::weightBytes).sum();
    Iterator<SnapshotPart> oldest = parts.values().iterator();
    while (bytes > maxBytes || parts.size() > MAX_PARTS) {
      bytes -= oldest.next().weightBytes();
      oldest.remove();
    }
  }
}
