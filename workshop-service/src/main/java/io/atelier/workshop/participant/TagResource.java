package io.atelier.workshop.participant;

import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.http.Paging;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.core.room.Reads;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Tag(name = "Room")
@Path("/api/v1/workshops/{id}/tags")
public final class TagResource {
  private final Reads reads;
  private final Sql sql;

  TagResource(Reads reads, Sql sql) {
    this.reads = reads;
    this.sql = sql;
  }

  public record TagCount(String tag, int people) {}

  private record Row(long number, TagCount count) {}

  @GET
  @Operation(summary = "The tags in use, the most common first (staff)")
  public Page<TagCount> list(@RestPath String id, @BeanParam Paging paging) {
    long skipped = paging.cursor().orElse(0);
    int limit = paging.limit();
    return reads.asStaff(
        id,
        seat -> {
          return Page.of(
              rows(seat.workshop().id, skipped, limit + 1), limit, Row::number, Row::count);
        });
  }

  private List<Row> rows(UUID workshopId, long skipped, int count) {
    return sql.list(
        """
        select tag, count(*) as people, row_number() over (order by count(*) desc, tag) as number
        from %s p, unnest(string_to_array(tags, ',')) as tag
        where workshop_id = ? and left_at is null
        group by tag order by number offset ? limit ?
        """
            .formatted(Participants.VIEW),
        row ->
            new Row(
                row.getLong("number"), new TagCount(row.getString("tag"), row.getInt("people"))),
        workshopId,
        skipped,
        count);
  }
}
