package io.atelier.workshop.export;

import io.atelier.workshop.export.ExportPart.CsvTable;
import io.atelier.workshop.export.ExportPart.JsonList;
import io.atelier.workshop.export.ExportPart.NotesSection;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** What all features add to each format, in order. */
@Singleton
final class ExportParts {
  private final List<JsonList> jsonLists;
  private final List<NotesSection> notesSections;
  private final List<CsvTable> csvTables;

  ExportParts(@All List<ExportPart> parts) {
    jsonLists = ordered(parts, ExportPart::jsonLists, JsonList::position, JsonList::name);
    notesSections =
        ordered(parts, ExportPart::notesSections, NotesSection::position, NotesSection::heading);
    csvTables = ordered(parts, ExportPart::csvTables, CsvTable::position, CsvTable::name);
  }

  List<JsonList> jsonLists() {
    return jsonLists;
  }

  List<NotesSection> notesSections() {
    return notesSections;
  }

  List<CsvTable> csvTables() {
    return csvTables;
  }

  /** Beans come in no fixed order, so the name decides between two that chose one position. */
  private static <T> List<T> ordered(
      List<ExportPart> parts,
      Function<ExportPart, List<T>> entries,
      ToIntFunction<T> position,
      Function<T, String> name) {
    List<T> all =
        parts.stream()
            .flatMap(part -> entries.apply(part).stream())
            .sorted(Comparator.comparingInt(position).thenComparing(name))
            .toList();
    Set<String> names = new HashSet<>();
    for (T entry : all) {
      if (!names.add(name.apply(entry))) {
        throw new IllegalStateException("Two parts of the export are named " + name.apply(entry));
      }
    }
    return all;
  }
}
