package io.atelier.workshop.terminal;

import io.atelier.workshop.export.ExportPart;
import io.atelier.workshop.export.ExportPart.NotesSection;
import io.atelier.workshop.export.ExportSource;
import io.atelier.workshop.export.Markdown;
import io.atelier.workshop.export.Notes;
import io.atelier.workshop.message.History;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;

/** The commands in the notes. The other formats have them as messages. */
@Singleton
final class TerminalExport implements ExportPart {
  private final History history;

  TerminalExport(History history) {
    this.history = history;
  }

  @Override
  public List<NotesSection> notesSections() {
    return List.of(new NotesSection(300, "Terminal commands", this::writeNotes));
  }

  private void writeNotes(ExportSource source, Notes notes) throws IOException {
    source.each(
        (seq, limit) ->
            history.after(
                source.workshopId(), source.viewer(), List.of(Feeds.CHANNEL.name()), seq, limit),
        line -> notes.block(Markdown.code("sh", line.content())));
  }
}
