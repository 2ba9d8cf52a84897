package io.atelier.bench.classroom;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What can be chosen by name. Each is a line of the table, as docs/performance.md describes it. */
public enum Row {
  JOIN_EMPTY,
  JOIN,
  SHUFFLE,
  QUESTIONS,
  HELP,
  DIRECT,
  FREEZE,
  NOTES,
  JOIN_WHOLE,
  SHUFFLE_WHOLE,
  HISTORIES,
  HISTORIES_WHOLE,
  /** Repeats the chosen rows of {@link #FOR_EVERYONE} in a room a tenth of the size. */
  SCALE;

  /** The rows whose cost is compared between the two sizes. */
  static final List<Row> FOR_EVERYONE = List.of(JOIN, SHUFFLE, QUESTIONS, HELP);

  /** Takes labels with commas between them. */
  public static Set<Row> named(String labels) {
    return Stream.of(labels.split(",", -1)).map(Row::labelled).collect(Collectors.toSet());
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static Row labelled(String label) {
    return Stream.of(values())
        .filter(row -> row.label().equals(label))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "--rows takes some of "
                        + Stream.of(values()).map(Row::label).collect(Collectors.joining(","))));
  }
}
