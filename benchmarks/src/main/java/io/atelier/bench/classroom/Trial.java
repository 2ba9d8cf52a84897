package io.atelier.bench.classroom;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.bench.generator.Histogram;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** One run of one row: it times what people do, measures the stack meanwhile, and notes faults. */
final class Trial {
  /** How long after the last person was due a row waits for the rest. */
  static final Duration PATIENCE = Duration.ofSeconds(90);

  /** Tallies, presence and the like follow within about this, and belong to the row's cost. */
  private static final Duration AFTERMATH = Duration.ofSeconds(1);

  private final Meter meter;
  private final Histogram times = new Histogram();
  private final List<String> remarks = new ArrayList<>();
  private final Set<String> faults = new LinkedHashSet<>();
  private Optional<Outcome.Figures> figures = Optional.empty();
  private int expected;
  private long lastDueNs;

  Trial(Meter meter) {
    this.meter = meter;
  }

  static boolean isAck(JsonNode reply) {
    return reply.path("type").asText().equals("ack");
  }

  /**
   * Runs {@code start}, and then waits for all that it has begun with {@link #spread} or {@link
   * #expect}.
   */
  void measure(Site site, int people, Runnable start) {
    meter.settle();
    site.beginRow();
    site.loop.takeLateness();
    Meter.Reading from = meter.read();
    start.run();
    boolean finished =
        site.loop.runUntil(
            () -> times.count() == expected && System.nanoTime() > lastDueNs,
            PATIENCE.plusNanos(lastDueNs - System.nanoTime()));
    check(finished, "only " + times.count() + " of " + expected + " finished in time");
    site.loop.runFor(AFTERMATH);
    Meter.Reading to = meter.read();
    double lateMs = site.loop.takeLateness().percentileMs(99);
    if (Double.isFinite(lateMs) && lateMs > 100) {
      remark(String.format(Locale.ROOT, "the load generator was %.0f ms late at p99", lateMs));
    }
    Meter.restarted(from, to).forEach(kind -> faults.add(kind + " restarted"));
    figures =
        Optional.of(
            new Outcome.Figures(
                people,
                Meter.seconds(from, to),
                Meter.cpuSeconds(from, to).stream().map(cpu -> cpu * 1e3 / people).toList(),
                (to.generatorSeconds() - from.generatorSeconds()) * 1e3 / people,
                times.percentileMs(50),
                finished ? times.percentileMs(100) : Double.POSITIVE_INFINITY,
                meter.quietTimes(from, to),
                to.logBytes() - from.logBytes(),
                new TreeMap<>(site.refusals),
                new TreeMap<>(site.errors)));
  }

  /** Has each act once, evenly over the window. The action is given what to run when it is done. */
  void spread(
      Site site, List<Browser> people, Duration window, BiConsumer<Browser, Runnable> action) {
    long startNs = System.nanoTime();
    int row = site.row;
    for (int i = 0; i < people.size(); i++) {
      Browser person = people.get(i);
      long dueNs = startNs + window.toNanos() * i / people.size();
      Runnable done = expect(dueNs);
      site.loop.at(
          dueNs,
          () -> {
            if (row == site.row) {
              action.accept(person, done);
            }
          });
    }
  }

  /** Gives what to run, once, when something that is due at that time is done. */
  Runnable expect(long dueNs) {
    lastDueNs = expected++ == 0 ? dueNs : Math.max(lastDueNs, dueNs);
    return () -> times.record(System.nanoTime() - dueNs);
  }

  void check(boolean holds, String fault) {
    if (!holds) {
      faults.add(fault);
    }
  }

  /** Checks the latest snapshot of each person in the sample. */
  void checkSample(Crowd crowd, BiConsumer<Browser, JsonNode> check) {
    int length = 0;
    for (Browser person : crowd.people) {
      person.socket.snapshot().ifPresent(snapshot -> check.accept(person, snapshot));
      length = Math.max(length, person.socket.snapshotLength());
    }
    check(length > 0, "nobody in the sample had a snapshot");
    remark(String.format(Locale.ROOT, "a snapshot has up to %.1f KB", length / 1e3));
  }

  void remark(String text) {
    remarks.add(text);
  }

  Outcome outcome(Row row, boolean tenth) {
    return new Outcome(row, tenth, figures, List.copyOf(remarks), List.copyOf(faults));
  }
}
