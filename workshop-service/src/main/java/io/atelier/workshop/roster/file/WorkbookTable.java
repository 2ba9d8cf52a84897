package io.atelier.workshop.roster.file;

import io.atelier.protocol.FieldReasons;
import io.atelier.protocol.Refusal;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of an .xlsx workbook. A formula counts as the value that was saved with it. */
record WorkbookTable(Sheet sheet) implements Table {

  /** The workbook is in memory, so there is nothing to close. */
  static WorkbookTable of(byte[] bytes, @Nullable String sheetName) {
    List<WorkbookTable> sheets =
        guarded(
            () -> {
              WorkbookLimits.check(bytes);
              return new ReadableWorkbook(new ByteArrayInputStream(bytes))
                  .getSheets()
                  .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                  .map(WorkbookTable::new)
                  .toList();
            });
    if (sheetName != null) {
      return sheets.stream()
          .filter(table -> table.sheet.getName().equalsIgnoreCase(sheetName))
          .findFirst()
          .orElseThrow(() -> Refusal.invalid("sheet", new FieldReasons.NotOneOf(names(sheets))));
    }
    List<WorkbookTable> lists =
        sheets.stream()
            .filter(table -> table.sample().stream().flatMap(Row::filled).anyMatch(Mailbox::isOne))
            .toList();
    if (lists.size() > 1) {
      throw Refusal.invalid("sheet", new RosterFileReasons.SeveralSheets(names(lists)));
    }
    return lists.stream().findFirst().orElseThrow(Layout::noAddresses);
  }

  @Override
  public void read(Predicate<Row> reader) {
    guarded(
        () -> {
          try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
            return rows.allMatch(
                row ->
                    Row.of(
                            row.getRowNum(),
                            IntStream.range(0, Math.min(MAX_COLUMNS, row.getCellCount()))
                                .mapToObj(row::getCellText))
                        .map(reader::test)
                        .orElse(true));
          }
        });
  }

  @Override
  public boolean cellsCanShift() {
    return false;
  }

  /** The library reports damage with exceptions of many kinds. */
  private static <T> T guarded(java.util.concurrent.Callable<T> reading) {
    try {
      return reading.call();
    } catch (Refusal refusal) {
      throw refusal;
    } catch (Exception damage) {
      throw Table.unreadable(new RosterFileReasons.DamagedWorkbook());
    }
  }

  private static List<String> names(List<WorkbookTable> sheets) {
    return sheets.stream().limit(20).map(table -> Table.quote(table.sheet.getName())).toList();
  }
}
