package io.atelier.workshop.export;

import io.atelier.workshop.core.room.Workshop;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.ZoneId;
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
    notes.block(DAY.format(workshop.startTime.atZone(ZoneId.of(workshop.timeZone))));
    notes.block(Markdown.authored(workshop.description));
    for (ExportPart.NotesSection section : sections) {
      notes.begin(section.heading());
      section.body().write(source, notes);
    }
  }
}
