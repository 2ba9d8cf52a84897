package io.atelier.workshop.feedback;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.export.ExportPart;
import io.atelier.workshop.export.ExportPart.JsonList;
import io.atelier.workshop.export.ExportSource;
import io.atelier.workshop.export.JsonRows;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The feedback cards in the JSON export. */
@Singleton
final class FeedbackExport implements ExportPart {
  private final Sql sql;

  FeedbackExport(Sql sql) {
    this.sql = sql;
  }

  record Row(@Nullable String worked, @Nullable String didNotWork) {}

  @Override
  public List<JsonList> jsonLists() {
    return List.of(new JsonList(1200, "feedback", Role.STAFF, this::writeJson));
  }

  private void writeJson(ExportSource source, JsonRows rows) throws IOException {
    source.each((skipped, limit) -> page(source.workshopId(), skipped, limit), rows::add);
  }

  /** In the order of their random ids, which tells nothing of who wrote when. */
  private Page<Row> page(UUID workshopId, long skipped, int limit) {
    List<Row> rows =
        sql.list(
            "select * from feedback_cards where workshop_id = ? order by id offset ? limit ?",
            row -> new Row(row.getString("worked"), row.getString("did_not_work")),
            workshopId,
            skipped,
            limit + 1);
    return Page.of(rows, limit, last -> skipped + limit, row -> row);
  }
}
