package io.atelier.bench.workload;

import io.atelier.bench.server.Machine;
import io.atelier.bench.server.PeerServer;
import io.atelier.bench.server.Room;
import io.atelier.bench.server.Stack;
import io.atelier.bench.server.Workshop;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** One room, with the server on one core and the load generator on the other. */
public final class OneRoom {
  private static final int SOCKETS = 5_000;
  private static final double P99_LIMIT_MS = 250;
  private static final int TRIAL_SECONDS = 5;

  /** The JIT compiler shares the server's one core, and needs about this long. */
  private static final int WARM_UP_SECONDS = 45;

  /** Each about a quarter above the last. */
  private static final List<Integer> RATES =
      List.of(
          5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50, 64, 80, 100, 125, 160, 200, 250, 320, 400, 500,
          640, 800, 1_000, 1_250, 1_600, 2_000, 2_500, 3_200, 4_000);

  private OneRoom() {}

  public static void capacity(Results results) {
    withAtelier(SOCKETS, true, (stack, room) -> highestRate(results, room, 800));
    Map<Supplier<PeerServer>, Integer> peers = new LinkedHashMap<>();
    peers.put(PeerServer::bun, 500);
    peers.put(PeerServer::nchan, 20);
    peers.put(PeerServer::socketIo, 10);
    peers.forEach((start, guess) -> with(start, room -> highestRate(results, room, guess)));
  }

  public static void gateway(Results results) {
    Consumer<Room> measure =
        room ->
            repeat(
                results,
                room,
                SOCKETS,
                fanOut -> {
                  FanOut.Outcome outcome = fanOut.run(100, 10);
                  results.add("p50 at 100 messages/s, ms", room.name(), outcome.p50Ms());
                  results.add("p99 at 100 messages/s, ms", room.name(), outcome.p99Ms());
                  return outcome;
                });
    withAtelier(SOCKETS, false, (stack, room) -> measure.accept(room));
    with(PeerServer::bunBehindNginx, measure);
  }

  public static void quiet(Results results) {
    BiConsumer<Room, List<ProcessHandle>> measure =
        (room, measured) ->
            repeat(
                results,
                room,
                1_000,
                fanOut -> {
                  FanOut.Outcome outcome = fanOut.run(10, 15, measured);
                  results.add("CPU a delivery, µs", room.name(), outcome.cpuMicros());
                  results.add("p99, ms", room.name(), outcome.p99Ms());
                  return outcome;
                });
    withAtelier(1_000, true, (stack, room) -> measure.accept(room, stack.processes("realtime")));
    with(PeerServer::bun, room -> measure.accept(room, room.processes()));
  }

  /** Messages of 2,000 characters of this project's own source. */
  public static void compression(Results results) {
    String code =
        Machine.read(
                Machine.ROOT.resolve(
                    "realtime-service/src/main/java/io/atelier/realtime/hub/SocketShard.java"))
            .substring(1_000, 3_000);
    withAtelier(
        1_000,
        true,
        (stack, room) -> {
          for (boolean offered : List.of(false, true)) {
            try (FanOut fanOut =
                new FanOut(
                    room,
                    1_000,
                    target ->
                        offered
                            ? target.with("Sec-WebSocket-Extensions: permessage-deflate")
                            : target)) {
              fanOut.setMessage(stamp -> Workshop.chat(stamp, " " + code));
              fanOut.run(20, 10);
              for (int i = 0; i < results.repeats(); i++) {
                FanOut.Outcome outcome =
                    checked(results, room, fanOut.run(20, 8, stack.processes("realtime")));
                results.add("bytes a delivery", offered ? "compressed" : "plain", outcome.bytes());
                results.add(
                    "realtime-service's CPU a delivery, µs",
                    offered ? "compressed" : "plain",
                    outcome.cpuMicros());
              }
            }
          }
        });
  }

  /**
   * Goes up the rates while they pass, or down until one does. Each repeat starts from the last.
   */
  private static void highestRate(Results results, Room room, int guess) {
    int best = RATES.indexOf(guess);
    FanOut fanOut = new FanOut(room, SOCKETS);
    fanOut.run(guess / 2, 3 * TRIAL_SECONDS);
    for (int i = 0; i < results.repeats(); i++) {
      int passed = -1;
      int failed = RATES.size();
      for (int step = Math.max(0, best);
          step > passed && step < failed;
          step += step == passed ? 1 : -1) {
        FanOut.Outcome outcome = checked(results, room, fanOut.run(RATES.get(step), TRIAL_SECONDS));
        passed = outcome.p99Ms() < P99_LIMIT_MS ? step : passed;
        failed = outcome.p99Ms() < P99_LIMIT_MS ? failed : step;
        if (!outcome.fault().isEmpty()) {
          // Its backlog must not count against the next trial.
          fanOut.close();
          fanOut = new FanOut(room, SOCKETS);
        }
      }
      best = passed;
      results.add(
          "highest rate with p99 under 250 ms, messages/s",
          room.name(),
          best < 0 ? 0 : RATES.get(best));
    }
    fanOut.close();
  }

  private static void repeat(
      Results results, Room room, int sockets, Function<FanOut, FanOut.Outcome> trial) {
    try (FanOut fanOut = new FanOut(room, sockets)) {
      fanOut.run(100, 10);
      for (int i = 0; i < results.repeats(); i++) {
        checked(results, room, trial.apply(fanOut));
      }
    }
  }

  private static FanOut.Outcome checked(Results results, Room room, FanOut.Outcome outcome) {
    if (outcome.generatorBound()) {
      results.remark(
          "The load generator was the bottleneck in a trial of "
              + room.name()
              + ", which may be better than shown.");
    }
    if (!outcome.fault().isEmpty()) {
      results.remark(
          "In a trial of "
              + room.name()
              + ", messages were "
              + outcome.fault()
              + " 5 s after the last was sent.");
    }
    return outcome;
  }

  private static void with(Supplier<PeerServer> start, Consumer<Room> work) {
    try (Room room = start.get()) {
      work.accept(room);
    }
  }

  private static void withAtelier(
      int people, boolean bypassingGateway, BiConsumer<Stack, Room> work) {
    try (Stack stack = Stack.onOneCore()) {
      Workshop workshop = new Workshop(stack, Workshop.newInstructor(stack));
      List<Workshop.Person> guests = workshop.guests(people);
      Room direct = workshop.room(guests, true);
      try (FanOut few = new FanOut(direct, 200)) {
        few.run(500, WARM_UP_SECONDS);
      }
      work.accept(stack, bypassingGateway ? direct : workshop.room(guests, false));
    }
  }
}
