package io.atelier.realtime.presence;

import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.protocol.internal.NodeReport;
import io.atelier.protocol.internal.NodeReport.Visit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LocalPresenceTest {
  private static final long LINGER_MS = NodeReport.LINGER.toMillis();

  @Property(seed = "3", tries = 200)
  void theReportsAddUpToWhoHasASocketOrJustHadOneWhicheverAreLost(@ForAll long seed) {
    Random random = new Random(seed);
    LocalPresence presence = new LocalPresence();
    List<Visit> sockets = new ArrayList<>();
    Map<Visit, Long> closedAtMs = new HashMap<>();
    Set<Visit> stored = new HashSet<>();

    for (long nowMs = 0; nowMs < 60_000; nowMs += random.nextInt(1_000)) {
      int step = random.nextInt(4);
      if (step == 0) {
        Visit visit = new Visit("w" + random.nextInt(2), "u" + random.nextInt(3));
        sockets.add(visit);
        presence.socketOpened(visit);
      } else if (step < 3 && !sockets.isEmpty()) {
        Visit visit = sockets.remove(random.nextInt(sockets.size()));
        closedAtMs.put(visit, nowMs);
        presence.socketClosed(visit, nowMs);
      }
      presence.endLingering(nowMs);
      long lingersFromMs = nowMs - LINGER_MS;
      closedAtMs.values().removeIf(atMs -> atMs <= lingersFromMs);
      if (random.nextInt(6) > 0) {
        continue;
      }

      NodeReport report = presence.report(sockets.size(), false);
      if (random.nextInt(4) == 0) {
        presence.reportLost();
        continue;
      }
      if (report.complete()) {
        stored.clear();
      }
      report.arrived().forEach(visit -> assertThat(stored.add(visit)).isTrue());
      report.departed().forEach(visit -> assertThat(stored.remove(visit)).isTrue());
      Set<Visit> present = new HashSet<>(sockets);
      present.addAll(closedAtMs.keySet());
      assertThat(stored).isEqualTo(present);
    }
  }
}
