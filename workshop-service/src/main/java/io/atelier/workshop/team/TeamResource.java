package io.atelier.workshop.team;

import static java.util.concurrent.CompletableFuture.completedFuture;

import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.http.Paging;
import io.atelier.workshop.core.input.Search;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.core.room.Reads;
import io.atelier.workshop.core.room.RoomVersion;
import io.atelier.workshop.core.room.Seat;
import io.atelier.workshop.core.shared.SharedReads;
import io.atelier.workshop.presence.OnlinePeople;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Tag(name = "Teams")
@Path("/api/v1/workshops/{id}")
public final class TeamResource {
  private static final int NAMES_LISTED = 8;

  private static final SharedReads.Kind<Page<Listed>> TO_CHOOSE_FROM =
      SharedReads.Kind.ofJson("teams", SharedReads.OutdatedBy.ANY_EVENT);

  private final Reads reads;
  private final SharedReads shared;
  private final Teams teams;
  private final OnlinePeople onlinePeople;
  private final Sql sql;

  TeamResource(Reads reads, SharedReads shared, Teams teams, OnlinePeople onlinePeople, Sql sql) {
    this.reads = reads;
    this.shared = shared;
    this.teams = teams;
    this.onlinePeople = onlinePeople;
    this.sql = sql;
  }

  @Schema(name = "Team")
  public record Listed(UUID id, int number, String name, int memberCount, List<String> names) {}

  /** With those of its members' names that a search may find. */
  private record Candidate(Listed team, List<String> names) {}

  @Schema(name = "TeamMember")
  public record Member(UUID userId, String name, boolean online) {}

  private record Reader(Seat seat, boolean seesAll) {}

  private record Row(long number, UUID userId, String name) {}

  @GET
  @Path("teams")
  @Operation(
      summary = "The teams in order, each with the names of its first eight members",
      description =
          "An attendee gets only their own, unless attendees choose their teams. `q` is any part"
              + " of a team's name or a member's.")
  @Blocking
  public CompletionStage<Page<Listed>> list(
      @RestPath String id, @RestQuery @Nullable String q, @BeanParam Paging paging) {
    Search search = Search.of(q);
    long after = paging.cursor().orElse(0);
    int limit = paging.limit();
    Function<Reader, Page<Listed>> page =
        reader ->
            Page.of(listed(reader, search, after, limit + 1), limit, Listed::number, team -> team);
    Reader reader = reads.asCaller(id, this::reader);
    return reader.seesAll() && search.isBlank()
        ? shared.read(
            RoomVersion.of(reader.seat().workshop()),
            TO_CHOOSE_FROM,
            List.of(after, limit),
            () -> page.apply(reader))
        : completedFuture(reads.asCaller(id, seat -> page.apply(reader(seat))));
  }

  @GET
  @Path("teams/{team_id}/members")
  @Operation(summary = "A team's members, in order of joining the workshop (staff and members)")
  public Page<Member> members(
      @RestPath String id, @RestPath("team_id") String teamId, @BeanParam Paging paging) {
    return reads.asCaller(
        id,
        seat -> people(seat, teams.seenBy(seat.participant(), teamId).id, Search.of(""), paging));
  }

  @GET
  @Path("unplaced")
  @Operation(
      summary = "The attendees who have no team (staff)",
      description = "`q` is any part of a name.")
  public Page<Member> unplaced(
      @RestPath String id, @RestQuery @Nullable String q, @BeanParam Paging paging) {
    Search search = Search.of(q);
    return reads.asStaff(id, seat -> people(seat, null, search, paging));
  }

  private Reader reader(Seat seat) {
    return new Reader(
        seat,
        seat.participant().role.isStaff()
            || teams.setup(seat.workshop().id).placement == Placement.CHOICE);
  }

  private List<Listed> listed(Reader reader, Search search, long after, int count) {
    return search
        .scan(
            after,
            count,
            teamsOf(reader, search),
            it -> it.team().number(),
            it -> search.finds(it.team().name()) || it.names().stream().anyMatch(search::finds))
        .stream()
        .map(Candidate::team)
        .toList();
  }

  /** A workshop has few teams, so their own names need no keys. */
  private Search.Rows<Candidate> teamsOf(Reader reader, Search search) {
    Seat seat = reader.seat();
    UUID workshopId = seat.workshop().id;

    String members =
        "select name from %s p where team_id = t.id and left_at is null"
            .formatted(Participants.VIEW);
    return (after, count) ->
        sql.list(
            """
            select t.*, array(%s order by number limit ?) as names, array(%s and ? and %s) as candidates
            from teams t
            where workshop_id = ? and number > ? and (? or id = ?::uuid)
            order by number limit ?
            """
                .formatted(members, members, Search.CANDIDATE),
            row ->
                new Candidate(
                    new Listed(
                        Sql.uuid(row, "id"),
                        row.getInt("number"),
                        row.getString("name"),
                        row.getInt("member_count"),
                        List.of((String[]) row.getArray("names").getArray())),
                    List.of((String[]) row.getArray("candidates").getArray())),
            NAMES_LISTED,
            !search.isBlank(),
            search.patterns(),
            workshopId,
            after,
            reader.seesAll(),
            seat.participant().teamId,
            count);
  }

  private Page<Member> people(Seat seat, @Nullable UUID teamId, Search search, Paging paging) {
    UUID workshopId = seat.workshop().id;
    Search.Rows<Row> seated =
        (after, count) ->
            sql.list(
                """
            select number, user_id, name from %s p
            where workshop_id = ? and %s and role = 'ATTENDEE' and left_at is null
              and %s and number > ?
            order by number limit ?
            """
                    .formatted(
                        Participants.VIEW,
                        teamId == null ? "team_id is not distinct from ?::uuid" : "team_id = ?",
                        Search.CANDIDATE),
                row ->
                    new Row(row.getLong("number"), Sql.uuid(row, "user_id"), row.getString("name")),
                workshopId,
                teamId,
                search.patterns(),
                after,
                count);
    List<Row> rows =
        search.scan(
            paging.cursor().orElse(0),
            paging.limit() + 1,
            seated,
            Row::number,
            row -> search.finds(row.name()));
    Set<UUID> online = onlinePeople.among(workshopId, rows.stream().map(Row::userId).toList());
    return Page.of(
        rows,
        paging.limit(),
        Row::number,
        row -> new Member(row.userId(), row.name(), online.contains(row.userId())));
  }
}
