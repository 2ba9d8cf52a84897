package io.atelier.workshop.presence;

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

/** Each stretch for which someone was online, in the JSON export. */
@Singleton
final class AttendanceExport implements ExportPart {
  private final Sql sql;

  AttendanceExport(Sql sql) {
    this.sql = sql;
  }

  record Row(UUID userId, Instant arrivedAt, @Nullable Instant departedAt) {}

  @Override
  public List<JsonList> jsonLists() {
    return List.of(new JsonList(900, "attendance", Role.STAFF, this::writeJson));
  }

  private void writeJson(ExportSource source, JsonRows rows) throws IOException {
    source.each((after, limit) -> page(source.workshopId(), after, limit), rows::add);
  }

  private Page<Row> page(UUID workshopId, long after, int limit) {
    return Page.read(
        sql,
        limit,
        """
        select number, user_id, arrived_at, departed_at
        from attendance where workshop_id = ? and number > ? order by number limit ?
        """,
        row ->
            new Row(
                Sql.uuid(row, "user_id"),
                Sql.instant(row, "arrived_at"),
                Sql.instantOrNull(row, "departed_at")),
        workshopId,
        after);
  }
}
