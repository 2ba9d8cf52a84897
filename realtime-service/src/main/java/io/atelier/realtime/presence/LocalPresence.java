package io.atelier.realtime.presence;

import io.atelier.protocol.internal.NodeReport;
import io.atelier.protocol.internal.NodeReport.Visit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Who is in which workshop on this node, and what workshop-service has yet to be told of it.
 * Someone stays for {@link NodeReport#LINGER} after their last socket, so a reconnect shows no
 * leave.
 */
final class LocalPresence {
  private final String nodeId = UUID.randomUUID().toString();
  private final Map<Visit, Integer> sockets = new HashMap<>();

  /** When each visit without a socket ends, soonest first. */
  private final Map<Visit, Long> lingeringUntilMs = new LinkedHashMap<>();

  private final Set<Visit> arrived = new HashSet<>();
  private final Set<Visit> departed = new HashSet<>();
  private long reports;

  /** Set while it is unknown what workshop-service has stored. */
  private boolean needsCompleteReport = true;

  void socketOpened(Visit visit) {
    boolean first = sockets.merge(visit, 1, Integer::sum) == 1;
    if (first && lingeringUntilMs.remove(visit) == null && !departed.remove(visit)) {
      arrived.add(visit);
    }
  }

  void socketClosed(Visit visit, long nowMs) {
    if (sockets.computeIfPresent(visit, (same, count) -> count == 1 ? null : count - 1) == null) {
      lingeringUntilMs.put(visit, nowMs + NodeReport.LINGER.toMillis());
    }
  }

  void endLingering(long nowMs) {
    Iterator<Map.Entry<Visit, Long>> lingering = lingeringUntilMs.entrySet().iterator();
    while (lingering.hasNext()) {
      Map.Entry<Visit, Long> next = lingering.next();
      if (next.getValue() > nowMs) {
        return;
      }
      if (!arrived.remove(next.getKey())) {
        departed.add(next.getKey());
      }
      lingering.remove();
    }
  }

  boolean hasChanges() {
    return needsCompleteReport || !arrived.isEmpty() || !departed.isEmpty();
  }

  /** The next report, which is taken to arrive unless {@link #reportLost} says otherwise. */
  NodeReport report(int connections, boolean last) {
    NodeReport report =
        needsCompleteReport
            ? new NodeReport(nodeId, ++reports, true, last, everyone(), List.of(), connections)
            : new NodeReport(
                nodeId,
                ++reports,
                false,
                last,
                List.copyOf(arrived),
                List.copyOf(departed),
                connections);
    needsCompleteReport = false;
    arrived.clear();
    departed.clear();
    return report;
  }

  void reportLost() {
    needsCompleteReport = true;
  }

  private List<Visit> everyone() {
    return Stream.concat(sockets.keySet().stream(), lingeringUntilMs.keySet().stream()).toList();
  }
}
