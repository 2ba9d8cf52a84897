package io.atelier.workshop.export;

import io.atelier.protocol.FieldReasons;
import io.atelier.protocol.Refusal;
import io.atelier.workshop.download.Csv;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One table of a workshop, for staff. */
@Singleton
final class CsvExport {
  private final List<ExportPart.CsvTable> tables;

  CsvExport(ExportParts parts) {
    tables = parts.csvTables();
  }

  /** The first is the default. */
  ExportPart.CsvTable table(@Nullable String name) {
    return tables.stream()
        .filter(table -> name == null || table.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.invalid(
                    "table", new FieldReasons.NotOneOf(List.copyOf(new TreeSet<>(names())))));
  }

  List<String> names() {
    return tables.stream().map(ExportPart.CsvTable::name).toList();
  }

  void write(ExportPart.CsvTable table, ExportSource source, Csv csv) throws IOException {
    table.body().write(source, new CsvRows(csv, table.headings()));
  }
}
