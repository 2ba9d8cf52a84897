package io.atelier.bench.classroom;

import io.atelier.bench.generator.ClientLoop;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The quiet room's people, in a process of their own so that the busy room's load generator cannot
 * delay them. It prints {@code KIND NUMBER NANOSECONDS} for each ack and each join, with the time
 * since that was due.
 */
final class QuietClients {
  static final String ACK = "ack";
  static final String JOIN = "join";
  static final int ACKS_PER_SECOND = 10;
  static final int JOINS_PER_SECOND = 3;

  private static final int PEOPLE = 10;
  private static final Duration LONGEST_RUN = Duration.ofMinutes(30);

  private QuietClients() {}

  /**
   * Takes the gateway's port, the workshop's id, its join code, and when the schedule starts. On
   * Linux, {@link System#nanoTime} is one clock for all processes.
   */
  public static void main(String[] arguments) {
    ProcessHandle parent = ProcessHandle.current().parent().orElseThrow();
    long startNs = Long.parseLong(arguments[3]);
    int seconds = (int) LONGEST_RUN.toSeconds();
    try (ClientLoop loop = new ClientLoop()) {
      Site site = new Site(loop, Integer.parseInt(arguments[0]), arguments[1], arguments[2]);
      List<Browser> people =
          Stream.generate(() -> new Browser(site, true, false)).limit(PEOPLE).toList();
      people.forEach(person -> person.joinAsGuest(() -> {}));
      loop.schedule(
          startNs,
          ACKS_PER_SECOND,
          seconds * ACKS_PER_SECOND,
          number ->
              people
                  .get(number % PEOPLE)
                  .socket
                  .command(
                      Map.of(
                          "type", "chat", "content", "Line " + number + " of a quiet room's chat."),
                      reply -> {
                        if (Trial.isAck(reply)) {
                          print(ACK, number, ClientLoop.dueNs(startNs, ACKS_PER_SECOND, number));
                        }
                      }));
      loop.schedule(
          startNs,
          JOINS_PER_SECOND,
          seconds * JOINS_PER_SECOND,
          number -> {
            Browser guest = new Browser(site, true, false);
            guest.joinAsGuest(
                () -> {
                  print(JOIN, number, ClientLoop.dueNs(startNs, JOINS_PER_SECOND, number));
                  guest.socket.close();
                });
          });
      for (int second = 0; second < seconds && parent.isAlive(); second++) {
        loop.runFor(Duration.ofSeconds(1));
      }
    }
  }

  private static void print(String kind, int number, long dueNs) {
    System.out.println(kind + " " + number + " " + (System.nanoTime() - dueNs));
  }
}
