package io.atelier.workshop.export;

import io.atelier.protocol.Role;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/**
 * What one feature adds to the exports. A feature adds one as a bean, and builds it on the views
 * that its routes use, so that the export has no rule of secrecy of its own.
 *
 * <p>Everything is written in the order of its {@code position}. Released positions are 100 apart
 * and must stay, since they fix the layout of format 1.
 */
public interface ExportPart {
  default List<JsonList> jsonLists() {
    return List.of();
  }

  default List<NotesSection> notesSections() {
    return List.of();
  }

  default List<CsvTable> csvTables() {
    return List.of();
  }

  /** Reads through the source, and writes what it reads. It runs outside any transaction. */
  @FunctionalInterface
  interface Body<O> {
    void write(ExportSource source, O out) throws IOException;
  }

  /** A member of the JSON object. Other roles than the readers do not get it at all. */
  record JsonList(int position, String name, Set<Role> readers, Body<JsonRows> body) {}

  /**
   * A section of the notes. Whoever asks, its source reads as an attendee who is nobody in
   * particular.
   */
  record NotesSection(int position, String heading, Body<Notes> body) {}

  /**
   * A table that staff can ask for by name. A time's heading ends in "_utc", since Excel reads no
   * zone.
   */
  record CsvTable(int position, String name, List<String> headings, Body<CsvRows> body) {}
}
