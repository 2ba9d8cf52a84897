package io.atelier.protocol.share;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class SummaryLogTest {
  private long nowNs = -5;

  @Test
  void aFloodWritesOneLineInTenSecondsWithItsCount() {
    List<String> lines = new ArrayList<>();
    SummaryLog log = new SummaryLog(() -> nowNs);

    for (int i = 0; i < 15_000; i++) {
      log.warn("Busy", lines::add);
      nowNs += TimeUnit.MILLISECONDS.toNanos(1);
    }

    assertThat(lines).containsExactly("Busy", "Busy (9999 more since the last such line)");
  }
}
