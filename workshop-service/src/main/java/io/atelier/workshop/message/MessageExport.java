package io.atelier.workshop.message;

import io.atelier.protocol.Role;
import io.atelier.workshop.export.CsvRows;
import io.atelier.workshop.export.ExportPart;
import io.atelier.workshop.export.ExportPart.CsvTable;
import io.atelier.workshop.export.ExportPart.JsonList;
import io.atelier.workshop.export.ExportSource;
import io.atelier.workshop.export.JsonRows;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;

/** The messages of every channel in the exports. */
@Singleton
final class MessageExport implements ExportPart {
  private final History history;

  MessageExport(History history) {
    this.history = history;
  }

  @Override
  public List<JsonList> jsonLists() {
    return List.of(new JsonList(200, "messages", Role.ANYONE, this::writeJson));
  }

  @Override
  public List<CsvTable> csvTables() {
    List<String> headings =
        List.of(
            "seq", "created_at_utc", "type", "channel", "sender_name", "sender_role", "content");
    return List.of(new CsvTable(200, "messages", headings, this::writeCsv));
  }

  private void writeJson(ExportSource source, JsonRows rows) throws IOException {
    each(source, message -> rows.add(ExportedMessage.of(message)));
  }

  private void writeCsv(ExportSource source, CsvRows rows) throws IOException {
    each(
        source,
        message ->
            rows.add(
                message.seq(),
                message.createdAt(),
                message.type(),
                message.channel(),
                message.senderName(),
                message.senderRole(),
                message.content()));
  }

  private void each(ExportSource source, ExportSource.Sink<MessageView> sink) throws IOException {
    source.each(
        (seq, limit) -> history.after(source.workshopId(), source.viewer(), List.of(), seq, limit),
        sink);
  }
}
