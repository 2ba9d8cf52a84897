package io.atelier.bench.workload;

import io.atelier.bench.generator.Client;
import io.atelier.bench.generator.ClientLoop;
import io.atelier.bench.generator.DeliveryChecker;
import io.atelier.bench.generator.Histogram;
import io.atelier.bench.generator.MessageView;
import io.atelier.bench.generator.StampReader;
import io.atelier.bench.generator.Target;
import io.atelier.bench.server.Machine;
import io.atelier.bench.server.Room;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A room full of sockets, which take turns to send stamped messages to all. */
final class FanOut implements Client.Listener, AutoCloseable {
  private static final Duration LEAD_IN = Duration.ofSeconds(1);
  private static final Duration TIMEOUT = Duration.ofSeconds(5);

  /** Stamps never repeat, so a message that comes after its trial is known for what it is. */
  private static final AtomicLong STAMPS = new AtomicLong(100_000_000);

  private final Room room;
  private final ClientLoop loop = new ClientLoop();
  private final List<Client> clients;
  private final StampReader stamps = new StampReader();
  private Function<String, String> message;
  private @Nullable Trial trial;

  /**
   * A trial's figures. The percentiles are infinite unless everything arrived, once and in order.
   *
   * @param generatorBound whether the load generator was too busy to keep its own schedule
   */
  record Outcome(
      double p50Ms,
      double p99Ms,
      double cpuMicros,
      double bytes,
      boolean generatorBound,
      String fault) {}

  FanOut(Room room, int sockets, UnaryOperator<Target> customize) {
    this.room = room;
    message = room::message;
    clients = loop.connectAll(sockets, index -> customize.apply(room.target(index)), this);
    loop.runFor(Duration.ofSeconds(2));
  }

  FanOut(Room room, int sockets) {
    this(room, sockets, target -> target);
  }

  void setMessage(Function<String, String> fromStamp) {
    message = fromStamp;
  }

  Outcome run(int rate, int seconds) {
    return run(rate, seconds, room.processes());
  }

  /** Times run from when a message was due, so a stalled server cannot hide its backlog. */
  Outcome run(int rate, int seconds, List<ProcessHandle> measured) {
    Trial running = new Trial(rate, seconds);
    trial = running;
    double cpuBefore = Machine.cpuSeconds(measured);
    double generatorBefore = Machine.generatorSeconds();
    long bytesBefore = loop.bytesRead();
    loop.takeLateness();
    running.startNs = System.nanoTime();
    loop.schedule(
        running.startNs,
        rate,
        running.count,
        number ->
            clients
                .get(number % clients.size())
                .send(message.apply("~" + (running.first + number))));
    long expected = (long) running.count * clients.size();
    loop.runUntil(() -> running.delivered >= expected, LEAD_IN.plusSeconds(seconds).plus(TIMEOUT));
    double generatorShare =
        (Machine.generatorSeconds() - generatorBefore)
            * 1e9
            / (System.nanoTime() - running.startNs);
    double cpu = Machine.cpuSeconds(measured) - cpuBefore;
    // A repeat may come last.
    loop.runFor(Duration.ofMillis(200));
    String fault = running.checker.fault(running.count).orElse("");
    double unless = fault.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
    Outcome outcome =
        new Outcome(
            running.times.percentileMs(50) + unless,
            running.times.percentileMs(99) + unless,
            cpu * 1e6 / running.delivered,
            (double) (loop.bytesRead() - bytesBefore) / running.delivered,
            generatorShare > 0.95 || loop.takeLateness().percentileMs(99) > 25,
            fault);
    System.out.printf(
        Locale.ROOT,
        "%s, %,d sockets, %,d/s: p50 %.0f ms, p99 %.0f ms, %.2f us and %.0f bytes a delivery, generator %.0f%% busy %s%n",
        room.name(),
        clients.size(),
        rate,
        outcome.p50Ms(),
        outcome.p99Ms(),
        outcome.cpuMicros(),
        outcome.bytes(),
        100 * generatorShare,
        fault);
    return outcome;
  }

  @Override
  public void received(Client client, MessageView text, long nowNs) {
    long stamp = stamps.in(text);
    Trial running = trial;
    if (stamp < 0) {
      room.onUnstampedMessage(client, text);
    } else if (running != null && stamp >= running.first) {
      running.delivered(client.index, (int) (stamp - running.first), nowNs);
    }
  }

  /** It shows as messages that are missing. */
  @Override
  public void lost(Client client) {}

  @Override
  public void close() {
    loop.close();
  }

  private final class Trial {
    final int rate;
    final int count;
    final long first;
    final double stepNs;
    final DeliveryChecker checker = new DeliveryChecker(clients.size(), clients.size());
    final Histogram times = new Histogram();
    long startNs;
    long delivered;

    Trial(int rate, int seconds) {
      this.rate = rate;
      count = rate * (int) (LEAD_IN.toSeconds() + seconds);
      first = STAMPS.getAndAdd(count);
      stepNs = 1e9 / rate;
    }

    void delivered(int socket, int number, long nowNs) {
      delivered++;
      checker.record(socket, number);
      if (number >= rate * LEAD_IN.toSeconds()) {
        times.record(nowNs - startNs - (long) (number * stepNs));
      }
    }
  }
}
