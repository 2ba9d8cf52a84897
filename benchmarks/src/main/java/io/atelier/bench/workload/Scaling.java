package io.atelier.bench.workload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.atelier.bench.generator.Client;
import io.atelier.bench.generator.ClientLoop;
import io.atelier.bench.generator.StampReader;
import io.atelier.bench.server.Machine;
import io.atelier.bench.server.Stack;
import io.atelier.bench.server.Workshop;
import io.atelier.protocol.Json;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Costs that must not grow with the size of a room, or with the length of its log. */
public final class Scaling {
  private static final int LONG_LOG = 500_000;
  private static final int SAMPLES = 200;
  private static final byte[] SNAPSHOT = "{\"type\":\"snapshot\"".getBytes(UTF_8);

  private Scaling() {}

  /** The instructor writes to one attendee after another, 40 times a second. */
  public static void targeted(Results results) {
    try (Stack stack = Stack.onBothCores(Map.of(), "--gateways", "2");
        ClientLoop loop = new ClientLoop()) {
      Map<Integer, Consumer<Results>> trials = new LinkedHashMap<>();
      for (int size : List.of(100, 10_000)) {
        trials.put(size, directMessages(stack, loop, size));
      }
      // Both rooms stay full throughout, so what idle sockets cost weighs on both alike.
      for (int i = -2; i < results.repeats(); i++) {
        Results into = i < 0 ? new Results(1) : results;
        trials.values().forEach(trial -> trial.accept(into));
      }
    }
  }

  public static void longLog(Results results) {
    Map<String, String> settings =
        Map.of(
            "ATELIER_LIMITS_STAFF_COMMANDS_PER_SECOND",
            "1000000",
            "ATELIER_LIMITS_STAFF_COMMAND_BURST",
            "1000000",
            "ATELIER_JAVA_OPTIONS",
            "-Xmx256m");
    try (Stack stack = Stack.onBothCores(settings);
        ClientLoop loop = new ClientLoop()) {
      Map<Integer, Workshop> bySize = new LinkedHashMap<>();
      List.of(1_000, LONG_LOG).forEach(size -> bySize.put(size, filled(stack, size)));
      for (int i = -2; i < results.repeats(); i++) {
        Results into = i < 0 ? new Results(1) : results;
        bySize.forEach(
            (size, workshop) -> {
              String subject = String.format(Locale.ROOT, "%,d events", size);
              Workshop.Person guest = workshop.guest().join();
              into.add(
                  "socket to snapshot, ms",
                  subject,
                  medianMs(() -> enter(loop, workshop, workshop.guest().join())));
              into.add(
                  "a page of 100 from the middle, ms",
                  subject,
                  medianMs(
                      () ->
                          timed(
                              () ->
                                  stack.download(
                                      workshop.path("messages?before=" + size / 2),
                                      guest.token()))));
            });
      }
      Workshop longest = requireNonNull(bySize.get(LONG_LOG));
      for (String format : List.of("json", "csv&table=messages", "md")) {
        long startNs = System.nanoTime();
        long bytes =
            stack.download(longest.path("export?format=" + format), longest.instructor.token());
        results.add(
            "export with a heap of 256 MiB, s",
            format + ", " + (bytes >> 20) + " MiB",
            (System.nanoTime() - startNs) / 1e9);
      }
    }
  }

  private static Consumer<Results> directMessages(Stack stack, ClientLoop loop, int size) {
    int rate = 40;
    int count = 8 * rate;
    Workshop workshop = new Workshop(stack, Workshop.newInstructor(stack));
    List<Workshop.Person> people = workshop.guests(size);
    List<Double> times = new ArrayList<>();
    StampReader stamps = new StampReader();
    loop.connectAll(
        size,
        index -> workshop.socket(index, people.get(index)),
        (client, text, nowNs) -> {
          long dueNs = stamps.in(text);
          if (dueNs >= 0) {
            times.add((nowNs - dueNs) / 1e6);
          }
        });
    Client instructor =
        loop.connectAll(
                1, index -> workshop.socket(0, workshop.instructor), (client, text, nowNs) -> {})
            .get(0);
    return results -> {
      times.clear();
      double cpuBefore = Machine.cpuSeconds(stack.processes());
      long startNs = System.nanoTime();
      loop.schedule(
          startNs,
          rate,
          count,
          number ->
              instructor.send(
                  Json.write(
                      Map.of(
                          "type",
                          "direct_message",
                          "user_id",
                          people.get(number % size).id(),
                          "content",
                          "~" + ClientLoop.dueNs(startNs, rate, number)))));
      loop.runUntil(() -> times.size() >= count, Duration.ofSeconds(15));
      String subject = String.format(Locale.ROOT, "a room of %,d", size);
      results.add(
          "p50, ms",
          subject,
          times.size() == count ? Results.median(times) : Double.POSITIVE_INFINITY);
      results.add(
          "CPU of the whole stack a message, ms",
          subject,
          (Machine.cpuSeconds(stack.processes()) - cpuBefore) * 1e3 / count);
    };
  }

  private static Workshop filled(Stack stack, int events) {
    Workshop workshop = new Workshop(stack, Workshop.newInstructor(stack));
    Map<String, String> chat =
        Map.of("type", "chat", "content", "A line of chat, about as long as most of them are.");
    for (int sent = 0; sent < events; sent += 250) {
      workshop.commands(workshop.instructor, Collections.nCopies(250, chat)).join();
    }
    return workshop;
  }

  private static double enter(ClientLoop loop, Workshop workshop, Workshop.Person person) {
    AtomicBoolean in = new AtomicBoolean();
    long startNs = System.nanoTime();
    Client client =
        loop.connect(
            0,
            workshop.socket(0, person),
            (socket, text, nowNs) -> in.compareAndSet(false, text.startsWith(SNAPSHOT)));
    boolean entered = loop.runUntil(in::get, Duration.ofSeconds(10));
    double ms = (System.nanoTime() - startNs) / 1e6;
    client.close();
    return entered ? ms : Double.POSITIVE_INFINITY;
  }

  private static double timed(Runnable work) {
    long startNs = System.nanoTime();
    work.run();
    return (System.nanoTime() - startNs) / 1e6;
  }

  private static double medianMs(Supplier<Double> sample) {
    return Results.median(Stream.generate(sample).limit(SAMPLES).toList());
  }
}
