package io.atelier.workshop.roster.file;

import io.atelier.protocol.FieldReasons;
import io.atelier.protocol.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** One sheet of an .xlsx workbook. A formula counts as the value that was saved with it. */
record WorkbookTable(Workbook workbook, Workbook.Sheet sheet) implements Table {
  /** XFD, the last column that a spreadsheet has. */
  private static final int LAST_COLUMN = 16_384;

  static WorkbookTable of(Workbook workbook, @Nullable String sheetName) {
    List<WorkbookTable> sheets =
        workbook.sheets().stream().map(sheet -> new WorkbookTable(workbook, sheet)).toList();
    if (sheetName != null) {
      return sheets.stream()
          .filter(table -> table.sheet.name().equalsIgnoreCase(sheetName))
          .findFirst()
          .orElseThrow(() -> Refusal.invalid("sheet", new FieldReasons.NotOneOf(names(sheets))));
    }
    List<WorkbookTable> lists =
        sheets.stream()
            .filter(
                table -> table.sample().stream().flatMap(Row::filled).anyMatch(NamedAddress::isOne))
            .toList();
    if (lists.size() > 1) {
      throw Refusal.invalid("sheet", new RosterFileReasons.SeveralSheets(names(lists)));
    }
    return lists.stream().findFirst().orElseThrow(Table::noAddresses);
  }

  @Override
  public void read(Predicate<Row> reader) {
    workbook.read(
        sheet.part(),
        part -> {
          int number = 0;
          boolean wanted = true;
          while (wanted && part.find("row")) {
            String stated = part.attribute("r");
            number = Math.max(number + 1, stated == null ? 0 : Integer.parseInt(stated));
            wanted = Row.of(number, cellsOfRow(part).stream()).map(reader::test).orElse(true);
          }
        });
  }

  @Override
  public boolean cellsCanShift() {
    return false;
  }

  private List<String> cellsOfRow(XmlPart part) throws XMLStreamException {
    List<String> cells = new ArrayList<>();
    int column = -1;
    int length = 0;
    int depth = part.depth();
    while (part.nextChildOf(depth)) {
      if (!part.name().equals("c")) {
        continue;
      }
      String reference = part.attribute("r");
      column = reference == null ? column + 1 : columnOf(reference);
      String value = valueOfCell(part);
      length += value.length();
      if (length > MAX_ROW_LENGTH) {
        throw Table.rowTooLong();
      }
      if (column < MAX_COLUMNS && !value.isEmpty()) {
        while (cells.size() <= column) {
          cells.add("");
        }
        cells.set(column, value);
      }
    }
    // A few bytes can stand for a long shared string, or for many empty cells.
    workbook.spend(length + cells.size());
    return cells;
  }

  private String valueOfCell(XmlPart part) throws XMLStreamException {
    String type = part.attribute("t", "n");
    StringBuilder saved = new StringBuilder();
    int depth = part.depth();
    while (part.nextChildOf(depth)) {
      if (part.name().equals("is")) {
        return Workbook.richText(part);
      } else if (part.name().equals("v")) {
        part.appendTextTo(saved);
      }
    }
    String value = saved.toString();
    return switch (value.isEmpty() ? "" : type) {
      case "s" -> workbook.sharedString(value);
      case "b" -> value.equals("1") ? "TRUE" : "FALSE";
      case "n" -> value.endsWith(".0") ? value.substring(0, value.length() - 2) : value;
      // An error, such as #N/A.
      case "e" -> "";
      default -> value;
    };
  }

  /** From 0, for a reference such as B7. */
  private static int columnOf(String reference) {
    int column = 0;
    for (int i = 0; i < reference.length() && column <= LAST_COLUMN; i++) {
      char letter = reference.charAt(i);
      if (letter < 'A' || letter > 'Z') {
        break;
      }
      column = column * 26 + letter - 'A' + 1;
    }
    if (column == 0 || column > LAST_COLUMN) {
      throw Table.unreadable(new RosterFileReasons.CellBeyondLastColumn());
    }
    return column - 1;
  }

  private static List<String> names(List<WorkbookTable> sheets) {
    return sheets.stream().limit(20).map(table -> Table.quote(table.sheet.name())).toList();
  }
}
