package io.atelier.bench.workload;

import io.atelier.bench.generator.Client;
import io.atelier.bench.generator.ClientLoop;
import io.atelier.bench.generator.DeliveryChecker;
import io.atelier.bench.generator.Histogram;
import io.atelier.bench.generator.MessageView;
import io.atelier.bench.generator.StampReader;
import io.atelier.bench.generator.Target;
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

  private final StampReader stamps = new StampReader();
  private List<DeliveryChecker> checkers = List.of();
  private Histogram times = new Histogram();
  private long firstStamp = FIRST_STAMP;
  private long startNs;

  /** Two gateways, since 10,000 tunnels take more files than one process may open. */
  public static void run(Results results) {
    try (Stack stack = Stack.onBothCores(Map.of(), "--gateways", "2");
        ClientLoop loop = new ClientLoop()) {
      Workshop.Person instructor = Workshop.newInstructor(stack);
      List<Target> targets = new ArrayList<>();
      for (int i = 0; i < ROOMS; i++) {
        Workshop workshop = new Workshop(stack, instructor);
        workshop
            .guests(SIZE)
            .forEach(person -> targets.add(workshop.socket(targets.size(), person)));
      }
      ManyRooms workload = new ManyRooms();
      List<Client> clients = loop.connectAll(targets.size(), targets::get, workload);
      for (int i = 0; i < 6; i++) {
        workload.trial(stack, loop, clients, i < 2 ? 250 : ROOMS);
      }
      for (int active : List.of(100, 250, ROOMS)) {
        for (int i = 0; i < results.repeats(); i++) {
          results.add(
              "p99, ms", active + " rooms talking", workload.trial(stack, loop, clients, active));
        }
      }
    }
  }

  @Override
  public void received(Client client, MessageView text, long nowNs) {
    long number = stamps.in(text) - firstStamp;
    if (number >= 0 && !checkers.isEmpty()) {
      checkers.get(client.index / SIZE).record(client.index % SIZE, (int) number / checkers.size());
      times.record(nowNs - ClientLoop.dueNs(startNs, checkers.size(), number));
    }
  }

  private double trial(Stack stack, ClientLoop loop, List<Client> clients, int rooms) {
    firstStamp += ROOMS * SECONDS;
    checkers = Stream.generate(() -> new DeliveryChecker(SIZE, SIZE)).limit(rooms).toList();
    times = new Histogram();
    List<String> kinds = List.of("gateway", "realtime", "workshop", "postgres", "redis");
    List<Double> before =
        kinds.stream().map(kind -> Machine.cpuSeconds(stack.processes(kind))).toList();
    startNs = System.nanoTime();
    loop.schedule(
        startNs,
        rooms,
        rooms * SECONDS,
        number ->
            clients
                .get(number % rooms * SIZE + number / rooms % SIZE)
                .send(Workshop.chat("~" + (firstStamp + number), "x".repeat(18))));
    loop.runUntil(
        () -> times.count() >= (long) rooms * SECONDS * SIZE, Duration.ofSeconds(SECONDS + 5));
    String fault =
        checkers.stream().flatMap(checker -> checker.fault(SECONDS).stream()).findAny().orElse("");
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
