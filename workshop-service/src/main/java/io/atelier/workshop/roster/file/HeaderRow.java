package io.atelier.workshop.roster.file;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the row that names a table's columns. Titles and summaries may stand above it. */
final class HeaderRow {
  private HeaderRow() {}

  /** Refuses a sample without an address. */
  static Optional<Row> in(List<Row> sample) {
    int top =
        IntStream.range(0, sample.size())
            .filter(
                index ->
                    sample
                        .get(index)
                        .filled()
                        .anyMatch(cell -> !NamedAddress.allIn(cell).isEmpty()))
            .findFirst()
            .orElseThrow(Table::noAddresses);
    Row best = null;
    long bestCount = -1;
    // A title may hold an address, and may mention mail: the row with most headings is the header.
    for (int index = 0; index < sample.size(); index++) {
      Row row = sample.get(index);
      if (row.filled().anyMatch(NamedAddress::isOne)) {
        continue;
      }
      long count = Heading.countIn(row);
      boolean wellPlaced = index < top || count > 1 || (index < top + 3 && count > 0);
      if (wellPlaced
          && count > bestCount
          && heads(row, count, sample.subList(index + 1, sample.size()))) {
        best = row;
        bestCount = count;
      }
    }
    return best != null ? Optional.of(best) : inUnknownWords(sample, top);
  }

  private static boolean heads(Row row, long headings, List<Row> below) {
    boolean several = headings > 0 && row.filled().count() > 1;
    return IntStream.range(0, row.width())
        .filter(column -> several || Heading.of(row.cell(column)).use() == Use.EMAIL)
        .anyMatch(column -> below.stream().anyMatch(it -> NamedAddress.isOne(it.cell(column))));
  }

  /** The nearest row above the first address that has words over it and over another column. */
  private static Optional<Row> inUnknownWords(List<Row> sample, int top) {
    Row first = sample.get(top);
    // Above nothing but addresses, it is a title with a comma in it.
    if (first.filled().allMatch(cell -> cell.contains("@"))) {
      return Optional.empty();
    }
    for (int index = top - 1; index >= 0; index--) {
      Row row = sample.get(index);
      if (row.filled().count() > 1
          && row.filled().noneMatch(cell -> cell.contains("@"))
          && IntStream.range(0, first.width())
              .anyMatch(
                  column ->
                      NamedAddress.isOne(first.cell(column)) && !row.cell(column).isEmpty())) {
        return Optional.of(row);
      }
    }
    return Optional.empty();
  }
}
