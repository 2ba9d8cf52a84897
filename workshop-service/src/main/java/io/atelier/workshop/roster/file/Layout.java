package io.atelier.workshop.roster.file;

import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.FieldError;
import io.atelier.protocol.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a table has what.
 *
 * @param header the row that names the columns, if there is one
 * @param firstRow the number of the first that holds people
 * @param columns empty for a plain list, in which every cell is an address
 */
record Layout(@Nullable Row header, int firstRow, List<ColumnView> columns) {

  /**
   * Without {@code chosen} the uses are guessed, and a doubt is refused with the columns to choose
   * from.
   */
  static Layout of(List<Row> sample, @Nullable List<Use> chosen, Consumer<String> notes) {
    Row header = HeaderRow.in(sample).orElse(null);
    int firstRow = header != null ? header.number() + 1 : firstWithAnAt(sample);
    List<Row> rows =
        sample.stream()
            .filter(row -> row.number() >= firstRow && !row.isGradebookPoints())
            .filter(row -> header == null || !row.cells().equals(header.cells()))
            .takeWhile(row -> header == null || !isAnotherHeader(row, header))
            .toList();
    noteTitles(sample, header, firstRow, notes);
    if (header == null && chosen == null && isPlainList(rows)) {
      return new Layout(null, firstRow, List.of());
    }

    List<Column> columns = Column.allIn(header, rows);
    List<ColumnView> views = chosen == null ? guessed(columns, notes) : views(columns, chosen);
    if (views.stream().noneMatch(view -> view.use() == Use.EMAIL)) {
      throw Refusal.invalid("columns", new RosterFileReasons.NoEmailColumn());
    }
    String ignored =
        views.stream()
            .filter(view -> view.use() == Use.IGNORE && !view.heading().isEmpty())
            .limit(30)
            .map(view -> Table.quote(view.heading()))
            .collect(Collectors.joining(", "));
    if (!ignored.isEmpty()) {
      notes.accept("Columns that were not read: " + ignored + ".");
    }
    return new Layout(header, firstRow, views);
  }

  boolean has(Use use) {
    return columns.stream().anyMatch(column -> column.use() == use);
  }

  /** Those that are not empty. */
  Stream<String> cells(Row row, Use use) {
    return IntStream.range(0, Math.min(columns.size(), row.cells().size()))
        .filter(index -> columns.get(index).use() == use)
        .mapToObj(row::cell)
        .filter(cell -> !cell.isEmpty());
  }

  String cell(Row row, Use use) {
    return cells(row, use).collect(Collectors.joining(" "));
  }

  /**
   * The layout from here on, if this row is a header. A meeting's report has several tables, with
   * the same headings in other places.
   */
  Optional<Layout> restartedBy(Row row) {
    if (header == null
        || row.cells().equals(header.cells())
        || row.filled().anyMatch(cell -> cell.contains("@"))
        || IntStream.range(0, columns.size())
            .noneMatch(
                index ->
                    columns.get(index).use() == Use.EMAIL
                        && row.filled().anyMatch(header.cell(index)::equals))) {
      return Optional.empty();
    }
    Map<String, Use> uses = new HashMap<>();
    for (int index = 0; index < columns.size(); index++) {
      if (columns.get(index).use() != Use.IGNORE) {
        uses.put(header.cell(index), columns.get(index).use());
      }
    }
    List<ColumnView> moved = new ArrayList<>();
    for (String title : row.cells().subList(0, row.width())) {
      moved.add(
          new ColumnView(requireNonNullElse(uses.remove(title), Use.IGNORE), title, List.of()));
    }
    return Optional.of(new Layout(row, row.number() + 1, moved));
  }

  private static boolean isAnotherHeader(Row row, Row header) {
    return row.filled().noneMatch(cell -> cell.contains("@"))
        && header
                .filled()
                .limit(Table.MAX_COLUMNS)
                .filter(new HashSet<>(row.cells().subList(0, row.width()))::contains)
                .count()
            > 1;
  }

  private static List<ColumnView> guessed(List<Column> columns, Consumer<String> notes) {
    ColumnGuess guess = new ColumnGuess(columns, notes);
    List<ColumnView> views = views(columns, guess.uses());
    if (guess.doubt().isPresent()) {
      throw Refusal.invalid(
          List.of(
              FieldError.of("file", guess.doubt().get()),
              FieldError.of("columns", new RosterFileReasons.ColumnsNeeded(views, guess.uses()))));
    }
    return views;
  }

  private static List<ColumnView> views(List<Column> columns, List<Use> uses) {
    return columns.stream()
        .map(
            column ->
                column.view(column.index() < uses.size() ? uses.get(column.index()) : Use.IGNORE))
        .toList();
  }

  private static int firstWithAnAt(List<Row> sample) {
    return sample.stream()
        .filter(row -> row.filled().anyMatch(cell -> cell.contains("@")))
        .findFirst()
        .orElseThrow()
        .number();
  }

  private static boolean isPlainList(List<Row> rows) {
    Predicate<Row> allAddresses = row -> row.filled().allMatch(cell -> cell.contains("@"));
    return rows.stream().filter(allAddresses).count() * 2 > rows.size()
        || rows.stream().allMatch(row -> row.filled().count() == 1);
  }

  private static void noteTitles(
      List<Row> sample, @Nullable Row header, int firstRow, Consumer<String> notes) {
    List<String> titles =
        sample.stream()
            .filter(row -> row.number() < firstRow && !row.equals(header))
            .map(row -> Integer.toString(row.number()))
            .toList();
    if (!titles.isEmpty()) {
      notes.accept("Skipped as a title: row " + String.join(", ", titles) + ".");
    }
    if (header != null && Heading.countIn(header) == 0) {
      notes.accept("Row " + header.number() + " was read as the headings.");
    }
  }
}
