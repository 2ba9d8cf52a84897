package io.atelier.workshop.agenda;

import io.atelier.protocol.Role;
import io.atelier.workshop.export.ExportPart;
import io.atelier.workshop.export.ExportPart.JsonList;
import io.atelier.workshop.export.ExportPart.NotesSection;
import io.atelier.workshop.export.ExportSource;
import io.atelier.workshop.export.JsonRows;
import io.atelier.workshop.export.Markdown;
import io.atelier.workshop.export.Notes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The agenda in the exports. */
@Singleton
final class AgendaExport implements ExportPart {
  private final Agendas agendas;

  AgendaExport(Agendas agendas) {
    this.agendas = agendas;
  }

  record Row(UUID id, String title, @Nullable Integer minutes, Cue.@Nullable Kind cue) {}

  @Override
  public List<JsonList> jsonLists() {
    return List.of(new JsonList(100, "agenda", Role.ANYONE, this::writeJson));
  }

  @Override
  public List<NotesSection> notesSections() {
    return List.of(new NotesSection(100, "Agenda", this::writeNotes));
  }

  private void writeJson(ExportSource source, JsonRows rows) throws IOException {
    for (AgendaItem.View item : items(source)) {
      rows.add(new Row(item.id(), item.title(), item.minutes(), item.cue()));
    }
  }

  private void writeNotes(ExportSource source, Notes notes) throws IOException {
    List<String> lines = new ArrayList<>();
    for (AgendaItem.View item : items(source)) {
      lines.add((lines.size() + 1) + ". " + Markdown.line(item.title()));
    }
    notes.block(String.join("\n", lines));
  }

  private List<AgendaItem.View> items(ExportSource source) {
    return source.read(
        () -> agendas.items(source.workshopId()).stream().map(AgendaItem::view).toList());
  }
}
