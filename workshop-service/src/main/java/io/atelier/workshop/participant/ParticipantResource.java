package io.atelier.workshop.participant;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.protocol.internal.Presence;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.http.Paging;
import io.atelier.workshop.core.input.EditVersion;
import io.atelier.workshop.core.input.Input;
import io.atelier.workshop.core.input.Search;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Reads;
import io.atelier.workshop.core.room.Seat;
import io.atelier.workshop.core.room.Tags;
import io.atelier.workshop.presence.OnlinePeople;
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
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Tag(name = "Room")
@Path("/api/v1/workshops/{id}/participants")
public final class ParticipantResource {
  private final Reads reads;
  private final Sql sql;
  private final OnlinePeople onlinePeople;

  ParticipantResource(Reads reads, Sql sql, OnlinePeople onlinePeople) {
    this.reads = reads;
    this.sql = sql;
    this.onlinePeople = onlinePeople;
  }

  @Schema(name = "Participant")
  public record ParticipantView(
      UUID id,
      UUID userId,
      String name,
      Role role,
      Instant joinedAt,
      @Schema(nullable = true) @Nullable Instant leftAt,
      boolean online,
      List<String> tags,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String editVersion) {}

  private record Row(long number, ParticipantView view) {}

  private record Filter(@Nullable Boolean online, @Nullable String tag, @Nullable UUID userId) {}

  @GET
  @Operation(
      summary = "The participants, in order of joining",
      description =
          "Staff also see who has left. With over 200 people online, an attendee gets only the"
              + " staff and themselves. `q` is any part of a name; `online` is true or false."
              + " Only staff see other people's tags, or may ask for one `tag`. `user_id` picks one person.")
  public Page<ParticipantView> list(
      @RestPath String id,
      @RestQuery @Nullable String online,
      @RestQuery @Nullable String q,
      @RestQuery @Nullable String tag,
      @RestQuery("user_id") @Nullable String userId,
      @BeanParam Paging paging) {
    Filter filter =
        new Filter(
            (online == null || online.isEmpty()) ? null : Input.flag("online", online),
            tag == null ? null : Tags.read("tag", tag),
            userId == null
                ? null
                : Ids.parse(userId)
                    .orElseThrow(
                        () -> Refusal.invalid("user_id", new ParticipantReasons.NotAUserId())));
    Search search = Search.of(q);
    long after = paging.cursor().orElse(0);
    int limit = paging.limit();
    return reads.asCaller(
        id,
        seat -> {
          List<Row> found =
              search.scan(
                  after,
                  limit + 1,
                  rows(seat, filter, search),
                  Row::number,
                  row -> search.finds(row.view().name()));
          return Page.of(found, limit, Row::number, Row::view);
        });
  }

  private Search.Rows<Row> rows(Seat seat, Filter filter, Search search) {
    boolean staff = seat.participant().role.isStaff();
    if (filter.tag() != null) {
      seat.participant().requireRole(Role.STAFF);
    }
    boolean wholeRoom = staff || onlinePeople.count(seat.workshop().id) <= Presence.MAX_LISTED;
    return (after, count) ->
        sql.list(
            """
        select * from %s p
        where workshop_id = ? and number > ? and %s
          and (? or left_at is null) and (? or role <> 'ATTENDEE' or user_id = ?)
          and online = coalesce(?::boolean, online) and user_id = coalesce(?::uuid, user_id)
          and (?::text is null or ? = any(string_to_array(tags, ',')))
        order by number limit ?
        """
                .formatted(OnlinePeople.PARTICIPANTS, Search.CANDIDATE),
            row -> read(row, seat.participant()),
            seat.workshop().id,
            after,
            search.patterns(),
            staff,
            wholeRoom,
            seat.participant().userId,
            filter.online(),
            filter.userId(),
            filter.tag(),
            filter.tag(),
            count);
  }

  private static Row read(ResultSet row, Participant caller) throws SQLException {
    boolean withTags = caller.role.isStaff() || caller.id.equals(Sql.uuid(row, "id"));
    List<String> tags = withTags ? Participant.splitTags(row.getString("tags")) : List.of();
    return new Row(
        row.getLong("number"),
        new ParticipantView(
            Sql.uuid(row, "id"),
            Sql.uuid(row, "user_id"),
            row.getString("name"),
            Role.valueOf(row.getString("role")),
            Sql.instant(row, "joined_at"),
            Sql.instantOrNull(row, "left_at"),
            row.getBoolean("online"),
            tags,
            caller.role.isStaff() ? EditVersion.of(tags) : null));
  }
}
