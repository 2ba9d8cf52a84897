package io.atelier.bench.workload;

import io.atelier.bench.meter.Client;
import io.atelier.bench.meter.Crowd;
import io.atelier.bench.meter.Histogram;
import io.atelier.bench.meter.Ledger;
import io.atelier.bench.meter.Stamps;
import io.atelier.bench.meter.Target;
import io.atelier.bench.meter.Text;
import io.atelier.bench.server.Machine;
import io.atelier.bench.server.Stack;
import io.atelier.bench.server.Workshop;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rooms of ten, through the gateway, each with a message a second. */
public final class ManyRooms implements Client.Listener {
  private static final int ROOMS = 1_000;
  private static final int SIZE = 10;
  private static final int SECONDS = 10;
  private static final long FIRST_STAMP = 100_000_000;

  private final Stamps stamps = new Stamps();
  private List<Ledger> ledgers = List.of();
  private Histogram times = new Histogram();
  private long firstStamp = FIRST_STAMP;
  private long startNs;

  /** Two gateways, since 10,000 tunnels take more files than one process may open. */
  public static void run(Results results) {
    try (Stack stack = Stack.onBothCores(Map.of(), "--gateways", "2");
        Crowd crowd = new Crowd()) {
      Workshop.Person instructor = Workshop.newInstructor(stack);
      List<Target> targets = new ArrayList<>();
      for (int i = 0; i < ROOMS; i++) {
        Workshop workshop = new Workshop(stack, instructor);
        workshop
            .guests(SIZE)
            .forEach(person -> targets.add(workshop.socket(targets.size(), person)));
      }
      ManyRooms meter = new ManyRooms();
      List<Client> clients = crowd.connectAll(targets.size(), targets::get, meter);
      for (int i = 0; i < 6; i++) {
        meter.trial(stack, crowd, clients, i < 2 ? 250 : ROOMS);
      }
      for (int active : List.of(100, 250, ROOMS)) {
        for (int i = 0; i < results.repeats(); i++) {
          results.add(
              "p99, ms", active + " rooms talking", meter.trial(stack, crowd, clients, active));
        }
      }
    }
  }

  @Override
  public void received(Client client, Text text, long nowNs) {
    long number = stamps.in(text) - firstStamp;
    if (number >= 0 && !ledgers.isEmpty()) {
      ledgers.get(client.index / SIZE).record(client.index % SIZE, (int) number / ledgers.size());
      times.record(nowNs - Crowd.dueNs(startNs, ledgers.size(), number));
    }
  }

  private double trial(Stack stack, Crowd crowd, List<Client> clients, int rooms) {
    firstStamp += ROOMS * SECONDS;
    ledgers = Stream.generate(() -> new Ledger(SIZE, SIZE)).limit(rooms).toList();
    times = new Histogram();
    List<String> kinds = List.of("gateway", "realtime", "workshop", "postgres", "redis");
    List<Double> before =
        kinds.stream().map(kind -> Machine.cpuSeconds(stack.processes(kind))).toList();
    startNs = System.nanoTime();
    crowd.schedule(
        startNs,
        rooms,
        rooms * SECONDS,
        number ->
            clients
                .get(number % rooms * SIZE + number / rooms % SIZE)
                .send(Workshop.chat("~" + (firstStamp + number), "x".repeat(18))));
    crowd.runUntil(
        () -> times.count() >= (long) rooms * SECONDS * SIZE, Duration.ofSeconds(SECONDS + 5));
    String fault =
        ledgers.stream().flatMap(ledger -> ledger.fault(SECONDS).stream()).findAny().orElse("");
    String cpu =
        IntStream.range(0, kinds.size())
            .mapToObj(
                i ->
                    String.format(
                        Locale.ROOT,
                        "%s %.0f",
                        kinds.get(i),
                        (Machine.cpuSeconds(stack.processes(kinds.get(i))) - before.get(i))
                            * 1e6
                            / (rooms * SECONDS)))
            .collect(Collectors.joining(", "));
    System.out.printf(
        Locale.ROOT,
        "%d rooms: p50 %.0f ms, p99 %.0f ms; us a message: %s %s%n",
        rooms,
        times.percentileMs(50),
        times.percentileMs(99),
        cpu,
        fault);
    return fault.isEmpty() ? times.percentileMs(99) : Double.POSITIVE_INFINITY;
  }
}
