package io.atelier.workshop.roster.file;

import io.atelier.protocol.Refusal;
import java.util.EnumMap;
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
record Layout(@Nullable Row header, int firstRow, Map<Heading, Integer> columns) {

  static Layout of(List<Row> sample, Consumer<String> notes) {
    int top =
        IntStream.range(0, sample.size())
            .filter(
                index ->
                    sample.get(index).filled().anyMatch(cell -> !Mailbox.allIn(cell).isEmpty()))
            .findFirst()
            .orElseThrow(Layout::noAddresses);
    // A title may hold an address, and may mention mail: the row with most headings is the header.
    Optional<Row> header =
        IntStream.range(0, sample.size())
            .filter(index -> heads(sample.get(index), sample.subList(index + 1, sample.size())))
            .filter(
                index ->
                    index < top
                        || Heading.countIn(sample.get(index)) > 1
                        || (index < top + 3 && Heading.countIn(sample.get(index)) > 0))
            .mapToObj(sample::get)
            .reduce((best, next) -> Heading.countIn(next) > Heading.countIn(best) ? next : best);
    Layout layout =
        header
            .map(row -> headed(row, below(sample, row.number() + 1), notes))
            .orElseGet(() -> headless(sample, notes));
    List<String> titles =
        sample.stream()
            .filter(row -> row.number() < layout.firstRow && !row.equals(layout.header))
            .map(row -> Integer.toString(row.number()))
            .toList();
    if (!titles.isEmpty()) {
      notes.accept("Skipped as a title: row " + String.join(", ", titles) + ".");
    }
    return layout;
  }

  static Refusal noAddresses() {
    return Table.unreadable(new RosterFileReasons.NoAddresses(Table.SAMPLE));
  }

  String cell(Row row, Heading heading) {
    Integer column = columns.get(heading);
    return column == null ? "" : row.cell(column);
  }

  private static boolean heads(Row row, List<Row> below) {
    List<Heading.Match> matches = Heading.allIn(row);
    return row.filled().noneMatch(Mailbox::isOne)
        && (matches.stream()
                .anyMatch(
                    match ->
                        match.heading() == Heading.EMAIL && holdsAddresses(below, match.column()))
            || (Heading.countIn(row) > 0
                && row.filled().count() > 1
                && !addressColumns(below).isEmpty()));
  }

  private static Layout headed(Row header, List<Row> rows, Consumer<String> notes) {
    Map<Heading, Integer> columns = new EnumMap<>(Heading.class);
    List<Heading.Match> matches = Heading.allIn(header);
    for (Heading heading : Heading.values()) {
      choose(header, rows, matches.stream().filter(match -> match.heading() == heading).toList())
          .ifPresent(column -> columns.put(heading, column));
    }
    if (!columns.containsKey(Heading.EMAIL)) {
      columns.put(Heading.EMAIL, onlyAddressColumn(rows));
    }
    String ignored =
        IntStream.range(0, header.cells().size())
            .filter(column -> !columns.containsValue(column))
            .mapToObj(header::cell)
            .filter(cell -> !cell.isEmpty())
            .limit(30)
            .map(Table::quote)
            .collect(Collectors.joining(", "));
    if (!ignored.isEmpty()) {
      notes.accept("Columns that were not read: " + ignored + ".");
    }
    return new Layout(header, header.number() + 1, columns);
  }

  /** Forms add columns of their own, such as an "Email" that says "anonymous" in every row. */
  private static Optional<Integer> choose(Row header, List<Row> rows, List<Heading.Match> matches) {
    List<Heading.Match> used =
        matches.stream()
            .filter(
                match ->
                    match.heading() == Heading.EMAIL
                        ? holdsAddresses(rows, match.column())
                        : values(rows, match.column()).anyMatch(cell -> !cell.isEmpty()))
            .toList();
    if (used.isEmpty()) {
      return matches.stream()
          .filter(match -> match.exact() && match.heading() != Heading.EMAIL)
          .findFirst()
          .map(Heading.Match::column);
    }
    boolean anyExact = used.stream().anyMatch(Heading.Match::exact);
    List<Integer> best =
        used.stream()
            .filter(match -> match.exact() == anyExact)
            .map(Heading.Match::column)
            .toList();
    for (int other : best) {
      if (!values(rows, other).toList().equals(values(rows, best.get(0)).toList())) {
        throw Table.unreadable(
            new RosterFileReasons.AmbiguousColumns(
                Table.excerpt(header.cell(best.get(0))), Table.excerpt(header.cell(other))));
      }
    }
    return Optional.of(best.get(0));
  }

  private static Layout headless(List<Row> sample, Consumer<String> notes) {
    int firstRow =
        sample.stream()
            .filter(row -> row.filled().anyMatch(cell -> cell.contains("@")))
            .findFirst()
            .orElseThrow()
            .number();
    List<Row> rows = below(sample, firstRow);
    Predicate<Row> allAddresses = row -> row.filled().allMatch(cell -> cell.contains("@"));
    if (rows.stream().filter(allAddresses).count() * 2 > rows.size()
        || rows.stream().allMatch(row -> row.filled().count() == 1)) {
      return new Layout(null, firstRow, Map.of());
    }
    int emailColumn = onlyAddressColumn(rows);
    List<Integer> others =
        IntStream.range(0, width(rows))
            .filter(
                column ->
                    column != emailColumn && values(rows, column).anyMatch(cell -> !cell.isEmpty()))
            .boxed()
            .toList();
    if (others.size() != 1
        || values(rows, others.get(0))
            .allMatch(cell -> Person.roleOf(cell).isPresent() || !cell.matches(".*\\p{L}.*"))) {
      throw Table.unreadable(new RosterFileReasons.NoHeadings());
    }
    notes.accept(
        "The file has no headings, so column " + (others.get(0) + 1) + " was read as the names.");
    return new Layout(
        null, firstRow, Map.of(Heading.EMAIL, emailColumn, Heading.NAME, others.get(0)));
  }

  private static int onlyAddressColumn(List<Row> rows) {
    List<Integer> found = addressColumns(rows);
    if (found.size() != 1) {
      throw Table.unreadable(new RosterFileReasons.AddressesInSeveralColumns());
    }
    return found.get(0);
  }

  /** A stray address in another column does not count. */
  private static List<Integer> addressColumns(List<Row> rows) {
    return IntStream.range(0, width(rows))
        .filter(column -> values(rows, column).filter(Mailbox::isOne).count() * 3 > rows.size())
        .boxed()
        .toList();
  }

  private static boolean holdsAddresses(List<Row> rows, int column) {
    return values(rows, column).anyMatch(Mailbox::isOne);
  }

  private static Stream<String> values(List<Row> rows, int column) {
    return rows.stream().map(row -> row.cell(column));
  }

  private static int width(List<Row> rows) {
    return Math.min(
        Table.MAX_COLUMNS, rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
  }

  private static List<Row> below(List<Row> rows, int firstNumber) {
    return rows.stream().filter(row -> row.number() >= firstNumber).toList();
  }
}
