package io.atelier.workshop.roster.file;

import io.atelier.protocol.Refusal;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Text in rows, with one separator between the cells. */
record TextTable(String text, char separator) implements Table {
  private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?\\R");

  /** With the separator that the file declares, or else the one that sets most addresses apart. */
  static TextTable of(String text) {
    if (text.indexOf('\0') >= 0) {
      throw Table.unreadable(new RosterFileReasons.NeitherTextNorWorkbook());
    }
    Matcher declared = DECLARED.matcher(text);
    if (declared.lookingAt() && declared.group(1).matches("[,;|\\t]")) {
      return new TextTable(text.substring(declared.end()), declared.group(1).charAt(0));
    }
    return Stream.of(',', ';', '\t', '|')
        .map(separator -> new TextTable(text, separator))
        .map(table -> Map.entry(table, table.fit()))
        .reduce((best, next) -> Arrays.compare(next.getValue(), best.getValue()) > 0 ? next : best)
        .orElseThrow()
        .getKey();
  }

  @Override
  public void read(Predicate<Row> reader) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    long row = 0;
    RowByRow source = new RowByRow(text);
    try (CSVParser parser = CSVParser.parse(source, format)) {
      for (CSVRecord cells : parser) {
        source.inRow = 0;
        row = cells.getRecordNumber();
        if (!Row.of((int) row, cells.stream()).map(reader::test).orElse(true)) {
          return;
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw Table.unreadable(new RosterFileReasons.UnclosedQuote(row + 1));
    }
  }

  @Override
  public boolean cellsCanShift() {
    return true;
  }

  /**
   * What counts most comes first: addresses in cells of their own, headings, and few other cells.
   */
  private long[] fit() {
    List<Row> rows = new ArrayList<>();
    try {
      sampleInto(rows);
    } catch (Refusal unreadableRow) {
      // It is reported if this separator wins on the rows before it.
    }
    long addresses =
        rows.stream().flatMap(Row::filled).mapToLong(cell -> NamedAddress.allIn(cell).size()).sum();
    long headings =
        rows.stream()
            .filter(row -> row.filled().noneMatch(NamedAddress::isOne))
            .mapToLong(Heading::countIn)
            .max()
            .orElse(0);
    return new long[] {addresses, headings, -rows.stream().flatMap(Row::filled).count()};
  }

  /** Counts what the parser has taken since it last finished a row. */
  private static final class RowByRow extends StringReader {
    int inRow;

    RowByRow(String text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      if (inRow > MAX_ROW_LENGTH) {
        throw Table.rowTooLong();
      }
      int count = super.read(buffer, offset, length);
      inRow += count;
      return count;
    }
  }
}
