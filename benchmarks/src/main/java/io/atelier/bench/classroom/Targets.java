package io.atelier.bench.classroom;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Judges what a busy room may cost, itself and others. A target whose rows did not run is left out.
 */
final class Targets {
  record Verdict(String target, String found, boolean met) {}

  private final List<Outcome> outcomes;
  private final double restingCores;
  private final List<Verdict> verdicts = new ArrayList<>();

  private Targets(List<Outcome> outcomes, double restingCores) {
    this.restingCores = restingCores;
    this.outcomes = outcomes;
  }

  /** {@code restarted} names the kinds of process that were replaced during the whole run. */
  static List<Verdict> judge(List<Outcome> outcomes, double restingCores, List<String> restarted) {
    Targets targets = new Targets(outcomes, restingCores);
    targets.none("No process restarts", restarted);
    targets.none(
        "No row fails a check",
        outcomes.stream().filter(it -> !it.faults().isEmpty()).map(Outcome::label).toList());
    targets.quiet("Quiet acks under 500 ms at p99", QuietRoom.Times::ackP99Ms, 500);
    targets.quiet("Quiet joins under 1,000 ms", QuietRoom.Times::slowestJoinMs, 1_000);
    for (Row row : List.of(Row.JOIN, Row.JOIN_WHOLE)) {
      targets.ratio(
          "at most 1.5 times the CPU of join-empty", row, targets.find(Row.JOIN_EMPTY, false), 1.5);
    }
    for (Row row : List.of(Row.SHUFFLE, Row.SHUFFLE_WHOLE)) {
      targets.atMost("at most 1 ms of CPU a person", row, Outcome.Figures::totalCpuMs, 1);
    }
    targets.atMost("each within 5 s", Row.NOTES, figures -> figures.slowestMs() / 1e3, 5);
    for (Row row : Row.FOR_EVERYONE) {
      targets.ratio(
          "no more CPU a person than at a tenth of the size", row, targets.find(row, true), 1);
    }
    return targets.verdicts;
  }

  private Optional<Outcome> find(Row row, boolean tenth) {
    return outcomes.stream().filter(it -> it.row() == row && it.tenth() == tenth).findFirst();
  }

  private void none(String target, List<String> found) {
    verdicts.add(
        new Verdict(target, found.isEmpty() ? "none" : String.join(", ", found), found.isEmpty()));
  }

  private void quiet(String target, ToDoubleFunction<QuietRoom.Times> time, double limitMs) {
    ToDoubleFunction<Outcome> ms =
        outcome -> outcome.figures().map(it -> time.applyAsDouble(it.quiet())).orElse(Double.NaN);
    List<Outcome> worstFirst =
        outcomes.stream()
            .filter(outcome -> outcome.row() != Row.FREEZE)
            .sorted(Comparator.comparingDouble(ms).reversed())
            .toList();
    long within =
        worstFirst.stream().filter(outcome -> ms.applyAsDouble(outcome) < limitMs).count();
    if (!worstFirst.isEmpty()) {
      verdicts.add(
          new Verdict(
              target + " in every row but freeze",
              worstFirst.stream()
                  .limit(Math.max(1, worstFirst.size() - within))
                  .map(outcome -> outcome.label() + ": " + Report.whole(ms.applyAsDouble(outcome)))
                  .collect(Collectors.joining("; ")),
              within == worstFirst.size()));
    }
  }

  private void atMost(
      String target, Row row, ToDoubleFunction<Outcome.Figures> figure, double limit) {
    find(row, false)
        .map(outcome -> outcome.sound(figure))
        .ifPresent(
            found ->
                verdicts.add(
                    new Verdict(row.label() + ": " + target, Report.fine(found), found <= limit)));
  }

  /** A net figure below zero is all noise, and shows nothing. */
  private void ratio(String target, Row row, Optional<Outcome> other, double limit) {
    Optional<Outcome> outcome = find(row, false);
    if (outcome.isPresent() && other.isPresent()) {
      double ms = outcome.get().sound(figures -> figures.netCpuMs(restingCores));
      double otherMs = other.get().sound(figures -> figures.netCpuMs(restingCores));
      verdicts.add(
          new Verdict(
              row.label() + ": " + target,
              Report.fine(ms) + " against " + Report.fine(otherMs) + " ms net",
              ms > 0 && ms <= limit * otherMs));
    }
  }
}
