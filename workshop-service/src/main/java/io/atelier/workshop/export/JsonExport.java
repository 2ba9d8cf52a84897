package io.atelier.workshop.export;

import com.fasterxml.jackson.core.JsonGenerator;
import io.atelier.protocol.Json;
import io.atelier.protocol.internal.LoggedEvent;
import io.atelier.workshop.core.log.EventLog;
import io.atelier.workshop.core.room.WorkshopView;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Everything in a workshop that the reader may see, as one JSON object. */
@Singleton
final class JsonExport {
  private static final int FORMAT_VERSION = 1;

  private final List<ExportPart.JsonList> lists;
  private final EventLog log;

  JsonExport(ExportParts parts, EventLog log) {
    lists = parts.jsonLists();
    this.log = log;
  }

  void write(ExportSource source, Writer out) throws IOException {
    // Each flush would be a write to the socket.
    JsonGenerator json =
        Json.MAPPER.createGenerator(out).disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);
    JsonRows rows = new JsonRows(json);
    json.writeStartObject();
    json.writeNumberField("format_version", FORMAT_VERSION);
    // Without the join code, since the file may be passed on.
    json.writeObjectField("workshop", WorkshopView.withoutRole(source.workshop(), false));
    for (ExportPart.JsonList list : lists) {
      if (list.readers().contains(source.viewer().role())) {
        rows.list(list.name(), () -> list.body().write(source, rows));
      }
    }
    rows.list("events", () -> writeEvents(source, json));
    json.writeEndObject();
    json.flush();
  }

  /** The frames that the reader's socket would have got, up to the export's start. */
  private void writeEvents(ExportSource source, JsonGenerator json) throws IOException {
    long head = source.workshop().headSeq;
    long reached = 0;
    while (reached < head) {
      long after = reached;
      List<LoggedEvent> page =
          source.read(() -> log.after(source.workshopId(), after, EventLog.MAX_PAGE_EVENTS));
      reached = page.isEmpty() ? head : page.get(page.size() - 1).seq();
      for (LoggedEvent event : page) {
        if (event.seq() <= head && event.audience().includes(source.viewer(), null)) {
          json.writeRawValue(event.frame());
        }
      }
    }
  }
}
