package io.atelier.bench.classroom;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * What one row came to.
 *
 * @param tenth whether it ran in the room that is a tenth of the size
 * @param figures empty if it failed before it had any
 * @param faults the checks that it failed
 */
record Outcome(
    Row row, boolean tenth, Optional<Figures> figures, List<String> remarks, List<String> faults) {
  /**
   * The times are from when a person was due to act until they had what they came for.
   *
   * @param cpuMs for each person, in the order of {@link Meter#KINDS}
   * @param slowestMs infinite unless all finished
   */
  record Figures(
      int people,
      double seconds,
      List<Double> cpuMs,
      double generatorCpuMs,
      double medianMs,
      double slowestMs,
      QuietRoom.Times quiet,
      long logBytes,
      Map<String, Integer> refusals,
      Map<String, Integer> errors) {
    double totalCpuMs() {
      return Meter.sum(cpuMs);
    }

    /**
     * Without what the stack would have used meanwhile at rest, which weighs more on fewer people.
     */
    double netCpuMs(double restingCores) {
      return totalCpuMs() - restingCores * seconds * 1e3 / people;
    }
  }

  String label() {
    return row.label() + (tenth ? " (a tenth)" : "");
  }

  /** Not a number if the row failed a check: doing the wrong thing cheaply meets no target. */
  double sound(ToDoubleFunction<Figures> figure) {
    return faults.isEmpty() && figures.isPresent()
        ? figure.applyAsDouble(figures.get())
        : Double.NaN;
  }
}
