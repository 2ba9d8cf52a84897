package io.atelier.workshop.export;

import io.atelier.workshop.core.room.TimeZones;
import io.atelier.workshop.core.room.Workshop;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/**
 * A workshop as Markdown that is fit to publish. Whoever asks, it holds only what every attendee
 * could see, and no chat.
 */
@Singleton
final class NotesExport {
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);

  private final List<ExportPart.NotesSection> sections;

  NotesExport(ExportParts parts) {
    sections = parts.notesSections();
  }

  void write(ExportSource source, Notes notes) throws IOException {
    Workshop workshop = source.workshop();
    notes.block("# " + Markdown.line(workshop.title));
    notes.block(day(workshop));
    notes.block(Markdown.authored(workshop.description));
    for (ExportPart.NotesSection section : sections) {
      notes.begin(section.heading());
      section.body().write(source, notes);
    }
  }

  /** In UTC if only a replica with a newer JDK knows the workshop's zone. */
  private static String day(Workshop workshop) {
    return TimeZones.find(workshop.timeZone)
        .map(zone -> DAY.format(workshop.startTime.atZone(zone)))
        .orElseGet(() -> DAY.format(workshop.startTime.atZone(ZoneOffset.UTC)) + " (UTC)");
  }
}
