package io.atelier.workshop.presence;

import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.http.Paging;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.core.room.Reads;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Tag(name = "Room")
@Path("/api/v1/workshops/{id}/attendance")
public final class AttendanceResource {
  private final Reads reads;
  private final Sql sql;

  AttendanceResource(Reads reads, Sql sql) {
    this.reads = reads;
    this.sql = sql;
  }

  /**
   * One stretch for which a person was online. It has no departure while it lasts.
   *
   * @param secondsPresent how much of it counts in the report
   */
  public record Stay(
      UUID userId,
      String name,
      Instant arrivedAt,
      @Schema(nullable = true) @Nullable Instant departedAt,
      long secondsPresent) {}

  private record Row(long number, Stay stay) {}

  @GET
  @Operation(summary = "Who was online, from when to when, in order of arrival (staff)")
  public Page<Stay> list(@RestPath String id, @BeanParam Paging paging) {
    long after = paging.cursor().orElse(0);
    int limit = paging.limit();
    return reads.asStaff(
        id,
        seat -> {
          List<Row> rows =
              sql.list(
                  """
                  select a.*, p.name from %s a join %s p using (workshop_id, user_id)
                  where a.workshop_id = ? and a.number > ? order by a.number limit ?
                  """
                      .formatted(TimePresent.STAYS, Participants.VIEW),
                  AttendanceResource::read,
                  seat.workshop().id,
                  after,
                  limit + 1);
          return Page.of(rows, limit, Row::number, Row::stay);
        });
  }

  private static Row read(ResultSet row) throws SQLException {
    return new Row(
        row.getLong("number"),
        new Stay(
            Sql.uuid(row, "user_id"),
            row.getString("name"),
            Sql.instant(row, "arrived_at"),
            Sql.instantOrNull(row, "departed_at"),
            row.getLong("seconds")));
  }
}
