package io.atelier.workshop.roster.file;

import java.util.List;
import java.util.Optional;

/** Finds the cell that says that a row's person is not coming. */
final class CancellationMarks {
  private static final int MAX_LENGTH = 40;

  private final List<ColumnView> columns;
  private final List<Kind> kinds;

  private enum Kind {
    /** As for a name, which is never a mark. */
    READ,
    STATUS,
    /** Headed "Cancelled", with yes or no below. */
    FLAG,
    OTHER
  }

  CancellationMarks(Layout layout) {
    columns = layout.columns();
    kinds = columns.stream().map(CancellationMarks::kindOf).toList();
  }

  /** Such as "Status: Refunded". */
  Optional<String> in(Row row) {
    for (int index = 0; index < Math.min(kinds.size(), row.cells().size()); index++) {
      String cell = row.cell(index);
      if (!cell.isEmpty() && cell.length() <= MAX_LENGTH && marks(kinds.get(index), cell)) {
        String heading = Table.excerpt(columns.get(index).heading());
        return Optional.of((heading.isEmpty() ? "" : heading + ": ") + Table.excerpt(cell));
      }
    }
    return Optional.empty();
  }

  private static boolean marks(Kind kind, String cell) {
    return switch (kind) {
      case READ -> false;
      case STATUS ->
          Vocabulary.CANCELLED.occurIn(Words.fold(cell))
              || Vocabulary.DECLINED.has(Words.fold(cell));
      case FLAG -> Vocabulary.YES.has(Words.fold(cell));
      case OTHER ->
          Character.isLetter(cell.charAt(0)) && Vocabulary.CANCELLED.has(Words.fold(cell));
    };
  }

  private static Kind kindOf(ColumnView column) {
    if (column.use() != Use.IGNORE) {
      return Kind.READ;
    }
    String heading = Words.fold(column.heading());
    if (Vocabulary.CANCELLED.has(heading)) {
      return Kind.FLAG;
    }
    return Vocabulary.STATUS.occurIn(heading) ? Kind.STATUS : Kind.OTHER;
  }
}
