package io.atelier.bench.workload;

import io.atelier.bench.generator.Client;
import io.atelier.bench.generator.ClientLoop;
import io.atelier.bench.server.Machine;
import io.atelier.bench.server.Stack;
import io.atelier.bench.server.Workshop;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** What sockets cost in resident memory, through two gateways. */
public final class Memory {
  private static final int SOCKETS = 15_000;
  private static final List<String> KINDS = List.of("realtime", "gateway");
  private static final Client.Listener IGNORE_MESSAGES = (client, text, nowNs) -> {};

  private Memory() {}

  /** Each repeat has a new stack, since a JVM keeps the memory that it has once had. */
  public static void idle(Results results) {
    for (int i = 0; i < results.repeats(); i++) {
      try (Stack stack = Stack.onBothCores(Map.of(), "--gateways", "2");
          ClientLoop loop = new ClientLoop()) {
        Workshop workshop = new Workshop(stack, Workshop.newInstructor(stack));
        List<Workshop.Person> people = workshop.guests(SOCKETS);
        // So that loading and compiling the code is not put down to the sockets.
        for (int round = 0; round < 10; round++) {
          loop.connectAll(500, index -> workshop.socket(index, people.get(index)), IGNORE_MESSAGES)
              .forEach(Client::close);
        }
        loop.runFor(Duration.ofSeconds(5));
        List<Double> before =
            KINDS.stream().map(kind -> Machine.residentKib(stack.processes(kind))).toList();
        loop.connectAll(
            SOCKETS, index -> workshop.socket(index, people.get(index)), IGNORE_MESSAGES);
        loop.runFor(Duration.ofSeconds(15));
        for (int k = 0; k < KINDS.size(); k++) {
          results.add(
              "growth a socket, KiB",
              KINDS.get(k),
              (Machine.residentKib(stack.processes(KINDS.get(k))) - before.get(k)) / SOCKETS);
        }
      }
    }
  }

  /** For ten minutes, once: 50 of the sockets a second are replaced, and a message goes to all. */
  public static void churn(Results results) {
    int sockets = SOCKETS - 500;
    try (Stack stack = Stack.onBothCores(Map.of(), "--gateways", "2");
        ClientLoop loop = new ClientLoop()) {
      Workshop workshop = new Workshop(stack, Workshop.newInstructor(stack));
      List<Workshop.Person> people = workshop.guests(sockets);
      List<Client> clients =
          loop.connectAll(
              sockets, index -> workshop.socket(index, people.get(index)), IGNORE_MESSAGES);
      loop.schedule(
          System.nanoTime(),
          50,
          50 * 600,
          number -> {
            int index = number % sockets;
            clients.get(index).close();
            clients.set(
                index,
                loop.connect(index, workshop.socket(index, people.get(index)), IGNORE_MESSAGES));
            if (number % 50 == 0) {
              clients.get((index + sockets / 2) % sockets).send(Workshop.chat("~" + number, ""));
            }
          });
      for (int minute = 2; minute <= 10; minute += 2) {
        loop.runFor(Duration.ofMinutes(2));
        for (String kind : KINDS) {
          results.add(
              kind + ", resident MiB",
              "minute " + minute,
              Machine.residentKib(stack.processes(kind)) / 1024);
        }
      }
    }
  }
}
