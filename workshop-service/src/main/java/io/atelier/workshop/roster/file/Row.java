package io.atelier.workshop.roster.file;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A row that is not empty.
 *
 * @param number as a spreadsheet shows it, from 1
 */
record Row(int number, List<String> cells) {
  /** Spaces of every width, and what an editor leaves behind unseen. */
  private static final Pattern PADDING =
      Pattern.compile("[\\s\\p{Z}\\x{200b}\\x{200e}\\x{200f}\\x{feff}\\x{1a}]");

  /** Sorting a run of accents takes time by the square of its length. No name is this long. */
  private static final int MAX_NORMALIZED = 500;

  private static final int CELL_OVERHEAD = 40;

  static Optional<Row> of(int number, Stream<String> cells) {
    List<String> tidy = cells.map(Row::tidy).toList();
    return tidy.stream().allMatch(String::isEmpty)
        ? Optional.empty()
        : Optional.of(new Row(number, tidy));
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** How many columns are read, up to the last that is filled. */
  int width() {
    int width = Math.min(cells.size(), Table.MAX_COLUMNS);
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** The row under the headings of a gradebook from Canvas, which is nobody's. */
  boolean isGradebookPoints() {
    return filled()
            .anyMatch(cell -> cell.replace('\u00a0', ' ').equalsIgnoreCase("Points Possible"))
        && filled().noneMatch(cell -> cell.contains("@"));
  }

  /** About as much as holding it costs, in characters. */
  int size() {
    return cells.stream().mapToInt(cell -> cell.length() + CELL_OVERHEAD).sum();
  }

  Stream<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty());
  }

  /** Takes off the apostrophe with which spreadsheets, and our own files, defuse a formula. */
  private static String tidy(String cell) {
    if (cell.isEmpty()) {
      return cell;
    }
    int from = 0;
    int to = cell.length();
    Matcher padding = PADDING.matcher(cell);
    while (from < to && padding.region(from, from + 1).matches()) {
      from++;
    }
    while (from < to && padding.region(to - 1, to).matches()) {
      to--;
    }
    if (to - from > 1 && cell.charAt(from) == '\'' && "=+-@".indexOf(cell.charAt(from + 1)) >= 0) {
      from++;
    }
    String text = cell.substring(from, to);
    return text.length() > MAX_NORMALIZED ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
  }
}
