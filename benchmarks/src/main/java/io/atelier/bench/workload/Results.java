package io.atelier.bench.workload;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** One workload's figures: for each measure and subject, a value from each repeat. */
public final class Results {
  private static final int BAR_WIDTH = 24;

  private final int repeats;
  private final Map<String, Map<String, List<Double>>> values = new LinkedHashMap<>();
  private final Set<String> remarks = new LinkedHashSet<>();

  public Results(int repeats) {
    this.repeats = repeats;
  }

  int repeats() {
    return repeats;
  }

  void add(String measure, String subject, double value) {
    values
        .computeIfAbsent(measure, key -> new LinkedHashMap<>())
        .computeIfAbsent(subject, key -> new ArrayList<>())
        .add(value);
  }

  public void remark(String text) {
    remarks.add(text);
  }

  /** Markdown, with each median drawn as a bar against the largest of its measure. */
  public String table() {
    StringBuilder table =
        new StringBuilder(
            values.isEmpty()
                ? ""
                : "| measure | of | median | range | |\n| --- | --- | ---: | ---: | --- |\n");
    values.forEach(
        (measure, subjects) -> {
          double largest =
              subjects.values().stream()
                  .mapToDouble(Results::median)
                  .filter(Double::isFinite)
                  .max()
                  .orElse(0);
          subjects.forEach(
              (subject, runs) -> {
                double median = median(runs);
                int bar =
                    subjects.size() > 1 && largest > 0
                        ? (int) Math.ceil(BAR_WIDTH * Math.max(0, Math.min(1, median / largest)))
                        : 0;
                table.append(
                    "| %s | %s | %s | %s to %s | %s |\n"
                        .formatted(
                            measure,
                            subject,
                            number(median),
                            number(Collections.min(runs)),
                            number(Collections.max(runs)),
                            "█".repeat(bar)));
              });
        });
    remarks.forEach(remark -> table.append('\n').append(remark).append('\n'));
    return table.toString();
  }

  static double median(List<Double> runs) {
    List<Double> sorted = runs.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  private static String number(double value) {
    return Double.isFinite(value)
        ? String.format(
            Locale.ROOT,
            Math.abs(value) < 100 && value != Math.rint(value) ? "%.1f" : "%,.0f",
            value)
        : "behind";
  }
}
