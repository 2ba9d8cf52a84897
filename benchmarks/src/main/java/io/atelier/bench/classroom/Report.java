package io.atelier.bench.classroom;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The workload's tables, in Markdown. */
final class Report {
  private Report() {}

  static String header() {
    List<String> columns =
        new ArrayList<>(List.of("row", "people", "s", "CPU a person, ms", "net"));
    columns.addAll(Meter.KINDS);
    columns.addAll(
        List.of(
            "generator",
            "p50, ms",
            "slowest, ms",
            "quiet ack p99, ms",
            "slowest quiet join, ms",
            "log, KB",
            "refusals",
            "errors"));
    return line(columns) + line(Collections.nCopies(columns.size(), "---"));
  }

  static String row(Outcome outcome, double restingCores) {
    List<String> cells = new ArrayList<>(List.of(outcome.label()));
    outcome
        .figures()
        .ifPresent(
            figures -> {
              cells.addAll(
                  List.of(
                      whole(figures.people()),
                      whole(figures.seconds()),
                      fine(figures.totalCpuMs()),
                      fine(figures.netCpuMs(restingCores))));
              figures.cpuMs().forEach(ms -> cells.add(fine(ms)));
              cells.addAll(
                  List.of(
                      fine(figures.generatorCpuMs()),
                      whole(figures.medianMs()),
                      whole(figures.slowestMs()),
                      whole(figures.quiet().ackP99Ms()),
                      whole(figures.quiet().slowestJoinMs()),
                      whole(figures.logBytes() / 1e3),
                      counts(figures.refusals()),
                      counts(figures.errors())));
            });
    return line(cells);
  }

  /** A list item with the row's faults and remarks, or nothing. */
  static String notes(Outcome outcome) {
    String all =
        Stream.concat(
                outcome.faults().stream().map(fault -> "FAILED: " + fault),
                outcome.remarks().stream())
            .collect(Collectors.joining("; "));
    return all.isEmpty() ? "" : "- " + outcome.label() + ": " + all + "\n";
  }

  static String verdicts(List<Targets.Verdict> verdicts) {
    return "| target | found | |\n| --- | --- | --- |\n"
        + verdicts.stream()
            .map(it -> line(List.of(it.target(), it.found(), it.met() ? "met" : "MISSED")))
            .collect(Collectors.joining());
  }

  static String whole(double value) {
    return number("%,.0f", value);
  }

  static String fine(double value) {
    return number("%,.2f", value);
  }

  private static String number(String format, double value) {
    if (Double.isFinite(value)) {
      return String.format(Locale.ROOT, format, value);
    }
    return Double.isNaN(value) ? "failed" : "no answer";
  }

  private static String counts(Map<String, Integer> counts) {
    return counts.isEmpty()
        ? "0"
        : counts.entrySet().stream()
            .map(count -> whole(count.getValue()) + " " + count.getKey())
            .collect(Collectors.joining(", "));
  }

  private static String line(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }
}
