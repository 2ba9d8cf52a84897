package io.atelier.workshop.moderation;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.export.ExportPart;
import io.atelier.workshop.export.ExportPart.JsonList;
import io.atelier.workshop.export.ExportSource;
import io.atelier.workshop.export.JsonRows;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The moderation log in the JSON export. */
@Singleton
final class ModerationExport implements ExportPart {
  private final Sql sql;

  ModerationExport(Sql sql) {
    this.sql = sql;
  }

  record Row(
      String action,
      UUID actorId,
      @Nullable UUID userId,
      @Nullable UUID messageId,
      @Nullable String detail,
      Instant createdAt) {}

  @Override
  public List<JsonList> jsonLists() {
    return List.of(new JsonList(1300, "moderation", Role.STAFF, this::writeJson));
  }

  private void writeJson(ExportSource source, JsonRows rows) throws IOException {
    source.each((after, limit) -> page(source.workshopId(), after, limit), rows::add);
  }

  private Page<Row> page(UUID workshopId, long after, int limit) {
    return Page.read(
        sql,
        limit,
        """
        select number, action, actor_id, user_id, message_id, detail, created_at
        from moderation_log where workshop_id = ? and number > ? order by number limit ?
        """,
        row ->
            new Row(
                row.getString("action"),
                Sql.uuid(row, "actor_id"),
                Sql.uuid(row, "user_id"),
                Sql.uuid(row, "message_id"),
                row.getString("detail"),
                Sql.instant(row, "created_at")),
        workshopId,
        after);
  }
}
