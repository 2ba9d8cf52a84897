package io.atelier.bench.classroom;

import io.atelier.bench.generator.ClientLoop;
import io.atelier.bench.generator.Histogram;
import io.atelier.bench.server.Machine;
import io.atelier.bench.server.Workshop;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Starts {@link QuietClients}, and reads what they measured. */
final class QuietRoom implements AutoCloseable {
  private static final Path OUTPUT = Machine.OUTPUT.resolve("atelier/quiet-room.log");
  private static final Duration START_DELAY = Duration.ofSeconds(2);
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  /** Each is infinite if one of its kind has had no answer. */
  record Times(double ackP99Ms, double slowestJoinMs) {}

  private final long startNs = System.nanoTime() + START_DELAY.toNanos();
  private final Process clients;

  QuietRoom(int port, Workshop workshop) {
    clients =
        Machine.startJava(
            OUTPUT, QuietClients.class, port, workshop.id, workshop.joinCode, startNs);
  }

  ProcessHandle process() {
    return clients.toHandle();
  }

  /** Of what was due between these times. It waits a little for what is still under way. */
  Times between(long fromNs, long toNs, ClientLoop loop) {
    long endNs = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      String output = Machine.read(OUTPUT);
      Times times = timesIn(output, fromNs - startNs, toNs - startNs);
      if (Double.isFinite(times.ackP99Ms() + times.slowestJoinMs()) || System.nanoTime() > endNs) {
        return times;
      }
      loop.runFor(Duration.ofMillis(200));
    }
  }

  /** The times count from the start of the schedule. */
  static Times timesIn(String output, long fromNs, long toNs) {
    List<String[]> lines =
        output
            .substring(0, output.lastIndexOf('\n') + 1)
            .lines()
            .map(line -> line.split(" ", -1))
            .toList();
    return new Times(
        percentileMs(lines, QuietClients.ACK, QuietClients.ACKS_PER_SECOND, fromNs, toNs, 99),
        percentileMs(lines, QuietClients.JOIN, QuietClients.JOINS_PER_SECOND, fromNs, toNs, 100));
  }

  @Override
  public void close() {
    clients.destroy();
  }

  private static double percentileMs(
      List<String[]> lines, String kind, int perSecond, long fromNs, long toNs, int percent) {
    long first = (long) Math.ceil(fromNs * perSecond / 1e9);
    long end = (long) Math.ceil(toNs * perSecond / 1e9);
    Histogram times = new Histogram();
    for (String[] line : lines) {
      long number = Long.parseLong(line[1]);
      if (line[0].equals(kind) && number >= first && number < end) {
        times.record(Long.parseLong(line[2]));
      }
    }
    return times.count() == end - first ? times.percentileMs(percent) : Double.POSITIVE_INFINITY;
  }
}
