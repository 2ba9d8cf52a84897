package io.atelier.workshop.export;

import io.atelier.protocol.Json;
import io.atelier.workshop.download.Csv;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the rows of one table in the CSV export. */
public final class CsvRows {
  private final Csv csv;
  private final int width;

  CsvRows(Csv csv, List<String> headings) throws IOException {
    this.csv = csv;
    width = headings.size();
    csv.row(headings);
  }

  /** Takes one cell for each heading. An enum is written as it is in JSON. */
  public void add(@Nullable Object... cells) throws IOException {
    if (cells.length != width) {
      throw new IllegalArgumentException(cells.length + " cells for " + width + " headings");
    }
    csv.row(Arrays.stream(cells).map(CsvRows::plain).toList());
  }

  private static @Nullable Object plain(@Nullable Object cell) {
    return cell instanceof Enum<?> ? Json.MAPPER.convertValue(cell, String.class) : cell;
  }
}
