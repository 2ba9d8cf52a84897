package io.atelier.bench.classroom;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.Json;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;

/** One guest sends the longest direct messages, each after the last one's ack, until refused. */
final class DirectRow {
  private static final int LENGTH = 10_000;
  private static final Duration LONGEST_RUN = Duration.ofSeconds(15);

  private final Trial trial;
  private final SampleText prose;
  private final Browser guest;
  private long startNs;
  private int stored;
  private JsonNode refusal = Json.MAPPER.missingNode();

  private DirectRow(Trial trial, SampleText prose, Browser guest) {
    this.trial = trial;
    this.prose = prose;
    this.guest = guest;
  }

  static void run(Crowd crowd, Trial trial, SampleText prose) {
    List<Browser> people = crowd.present();
    DirectRow row = new DirectRow(trial, prose, people.get(0));
    trial.measure(crowd.site, 1, row::start);

    trial.remark(
        String.format(
            Locale.ROOT,
            "%,d messages were stored, with %.1f MB of text",
            row.stored,
            row.stored * 3.0 * LENGTH / 1e6));
    trial.check(
        row.refusal.path("code").asText().equals("limit_reached"), "no quota stopped the guest");
    trial.check(row.stored > 0, "the first message was refused");
    AtomicBoolean heard = new AtomicBoolean();
    people
        .get(1)
        .socket
        .command(
            Map.of("type", "direct_message", "content", prose.wide(LENGTH)),
            reply -> heard.set(Trial.isAck(reply)));
    trial.check(
        crowd.site.loop.runUntil(heard::get, Duration.ofSeconds(5)),
        "another guest could not write");
  }

  private void start() {
    startNs = System.nanoTime();
    sendNext();
  }

  private void sendNext() {
    Runnable done = trial.expect(System.nanoTime());
    guest.socket.command(
        Map.of("type", "direct_message", "content", prose.wide(LENGTH)),
        reply -> {
          done.run();
          if (!Trial.isAck(reply)) {
            refusal = reply;
            return;
          }
          stored++;
          if (System.nanoTime() - startNs < LONGEST_RUN.toNanos()) {
            sendNext();
          }
        });
  }
}
