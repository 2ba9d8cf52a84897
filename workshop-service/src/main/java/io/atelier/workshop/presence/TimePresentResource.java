package io.atelier.workshop.presence;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.http.Paging;
import io.atelier.workshop.core.room.Reads;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Tag(name = "Report")
@Path("/api/v1/workshops/{id}/report/people")
public final class TimePresentResource {
  private final Reads reads;
  private final Sql sql;

  TimePresentResource(Reads reads, Sql sql) {
    this.reads = reads;
    this.sql = sql;
  }

  @Schema(name = "TimePresent")
  public record Present(
      UUID userId,
      String name,
      Role role,
      long seconds,
      @Schema(nullable = true) @Nullable Instant firstSeen,
      @Schema(nullable = true) @Nullable Instant lastSeen) {}

  @GET
  @Operation(summary = "Each participant's time present, in order of joining (staff)")
  public Page<Present> list(@RestPath String id, @BeanParam Paging paging) {
    long after = paging.cursor().orElse(0);
    int limit = paging.limit();
    return reads.asStaff(id, seat -> page(seat.workshop().id, after, limit));
  }

  private Page<Present> page(UUID workshopId, long after, int limit) {
    return Page.read(
        sql,
        limit,
        """
        select number, user_id, name, role, seconds, first_seen, last_seen
        from %s p where workshop_id = ? and number > ? order by number limit ?
        """
            .formatted(TimePresent.PARTICIPANTS),
        row ->
            new Present(
                Sql.uuid(row, "user_id"),
                row.getString("name"),
                Role.valueOf(row.getString("role")),
                row.getLong("seconds"),
                Sql.instantOrNull(row, "first_seen"),
                Sql.instantOrNull(row, "last_seen")),
        workshopId,
        after);
  }
}
