package io.atelier.bench.classroom;

import io.atelier.bench.generator.ClientLoop;
import io.atelier.bench.server.Machine;
import io.atelier.bench.server.Stack;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** Reads what the stack's processes and the load generators have used. */
final class Meter {
  /** As processes.json names them. */
  static final List<String> KINDS = List.of("gateway", "workshop", "realtime", "postgres", "redis");

  private static final Duration REST = Duration.ofSeconds(3);
  private static final Duration GLANCE = Duration.ofMillis(400);
  private static final int MOST_GLANCES = 20;

  /** Above the cost of rest by this share of one core, the stack is still busy. */
  private static final double BUSY = 0.25;

  /** {@code cpuSeconds} and {@code pids} are in the order of {@link #KINDS}. */
  record Reading(
      long atNs,
      List<Double> cpuSeconds,
      List<List<Long>> pids,
      double generatorSeconds,
      long logBytes) {}

  private final Stack stack;
  private final ClientLoop loop;
  private final QuietRoom quietRoom;

  /** The least that the stack has used with the quiet room alone. It is one core until measured. */
  private double restingCores = 1;

  Meter(Stack stack, ClientLoop loop, QuietRoom quietRoom) {
    this.stack = stack;
    this.loop = loop;
    this.quietRoom = quietRoom;
  }

  Reading read() {
    List<List<ProcessHandle>> processes = KINDS.stream().map(stack::processes).toList();
    return new Reading(
        System.nanoTime(),
        processes.stream().map(Machine::cpuSeconds).toList(),
        processes.stream().map(kind -> kind.stream().map(ProcessHandle::pid).toList()).toList(),
        Machine.ownCpuSeconds() + Machine.cpuSeconds(List.of(quietRoom.process())),
        stack.logBytes());
  }

  QuietRoom.Times quietTimes(Reading from, Reading to) {
    return quietRoom.between(from.atNs(), to.atNs(), loop);
  }

  /** Call it with no other room open. Leftover work only adds, so the lowest result counts. */
  void measureRest() {
    settle();
    Reading from = read();
    loop.runFor(REST);
    double cores = cores(from, read());
    restingCores = cores < restingCores ? cores : restingCores;
  }

  double restingCores() {
    return restingCores;
  }

  /** Waits until earlier work has ended, or for some seconds, so that no row pays for another. */
  void settle() {
    Reading from = read();
    for (int i = 0; i < MOST_GLANCES; i++) {
      loop.runFor(GLANCE);
      Reading to = read();
      if (cores(from, to) < restingCores + BUSY) {
        return;
      }
      from = to;
    }
  }

  /** The kinds whose processes are not the same in both. */
  static List<String> restarted(Reading from, Reading to) {
    return IntStream.range(0, KINDS.size())
        .filter(kind -> !from.pids().get(kind).equals(to.pids().get(kind)))
        .mapToObj(KINDS::get)
        .toList();
  }

  static double seconds(Reading from, Reading to) {
    return (to.atNs() - from.atNs()) / 1e9;
  }

  static double sum(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).sum();
  }

  /** For each kind. Not a number if its process was replaced, since the count then began again. */
  static List<Double> cpuSeconds(Reading from, Reading to) {
    return IntStream.range(0, KINDS.size())
        .mapToObj(
            kind ->
                from.pids().get(kind).equals(to.pids().get(kind))
                    ? to.cpuSeconds().get(kind) - from.cpuSeconds().get(kind)
                    : Double.NaN)
        .toList();
  }

  private static double cores(Reading from, Reading to) {
    return sum(cpuSeconds(from, to)) / seconds(from, to);
  }
}
