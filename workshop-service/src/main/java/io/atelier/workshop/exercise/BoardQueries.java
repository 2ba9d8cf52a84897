package io.atelier.workshop.exercise;

import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.presence.OnlinePeople;
import io.atelier.workshop.team.Teams;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Reads who stands where in an exercise. Each method needs a running transaction. */
@Singleton
final class BoardQueries {
  private static final int PREVIEW_LENGTH = 160;

  /**
   * The participants as p, each with their work as w, if any, and their team as t. Its arguments
   * are an exercise and its workshop, and the exercise's end: who came after that was not silent.
   * The limit keeps the join a look-up by key, whatever the planner expects.
   */
  private static final String PEOPLE =
      """
      from %s p
      left join lateral (
        select * from exercise_work where exercise_id = ? and user_id = p.user_id limit 1
      ) w on true
      left join %s t on t.id = p.team_id
      where p.workshop_id = ?
        and (w.status is not null or p.joined_at <= coalesce(?::timestamptz, 'infinity'))
      """
          .formatted(OnlinePeople.PARTICIPANTS, Teams.VIEW);

  private static final String ON_THE_BOARD = " p.left_at is null and p.role = 'ATTENDEE' ";

  private static final String COUNTS =
      """
      count(*) filter (where w.status = 'DONE') as done,
      count(*) filter (where w.status = 'STUCK') as stuck,
      count(*) filter (where w.status = 'WORKING') as working,
      count(*) filter (where w.status is null) as silent,
      count(*) filter (where w.revision > 0) as submitted
      """;

  private final Sql sql;

  BoardQueries(Sql sql) {
    this.sql = sql;
  }

  /** Those in no team are a row too, with a null id and name. */
  @Schema(name = "ExerciseTeam")
  public record TeamRow(
      @Schema(nullable = true) @Nullable UUID teamId,
      @Schema(nullable = true) @Nullable String name,
      Counts counts) {}

  @Schema(name = "ExercisePerson")
  public record PersonRow(
      UUID userId,
      String name,
      @Schema(nullable = true) @Nullable String teamName,
      boolean online,
      WorkStatus status,
      @Schema(nullable = true) @Nullable Instant statusAt,
      @Schema(nullable = true) @Nullable String preview,
      int commentCount) {}

  /**
   * Which people to list.
   *
   * @param team a team's id, "none", or empty for all
   * @param submitted whether to list those who submitted, on the board or not, and nobody else
   */
  record Filter(@Nullable WorkStatus status, String team, String namePart, boolean submitted) {}

  /**
   * Groups instead of joining, since it runs under the workshop's lock: a new exercise is in no
   * statistics, and a join planned for one row could compare every person with every other.
   */
  Counts overall(Exercise exercise) {
    return sql.first(
            """
            select %s from (
              select max(status) as status, max(revision) as revision from (
                select user_id, joined_at, null as status, null::integer as revision
                from %s p where workshop_id = ? and %s
                union all
                select user_id, null, status, revision from exercise_work where exercise_id = ?
              ) seats_and_work
              group by user_id
              having count(*) = 2 or max(joined_at) <= coalesce(?::timestamptz, 'infinity')
            ) w
            """
                .formatted(COUNTS, Participants.VIEW, ON_THE_BOARD),
            BoardQueries::counts,
            exercise.workshopId,
            exercise.id,
            exercise.endedAt)
        .orElseThrow();
  }

  /** A cursor is the number of rows before the page, since the order by need has no key. */
  Page<TeamRow> teams(Exercise exercise, boolean byNeed, long skipped, int limit) {
    List<TeamRow> rows =
        sql.list(
            "select t.id, t.name, %s %s and %s group by t.id, t.name, t.number order by %s t.number offset ? limit ?"
                .formatted(COUNTS, PEOPLE, ON_THE_BOARD, byNeed ? "stuck desc, silent desc," : ""),
            row -> new TeamRow(row.getObject("id", UUID.class), row.getString("name"), counts(row)),
            exercise.id,
            exercise.workshopId,
            exercise.endedAt,
            skipped,
            limit + 1);
    return Page.of(rows, limit, last -> skipped + limit, row -> row);
  }

  /** In order of joining. */
  Page<PersonRow> people(Exercise exercise, Filter filter, long after, int limit) {
    List<Map.Entry<Long, PersonRow>> rows =
        sql.list(
            """
            select p.number, p.user_id, p.name, t.name as team_name, w.status_at, w.comment_count,
              coalesce(w.status, 'SILENT') as status,
              case when w.revision > 0 then left(w.content, %d) end as preview, p.online
            %s and %s and ? in ('', coalesce(w.status, 'SILENT'))
              and ? in ('', coalesce(p.team_id::text, 'none')) and strpos(p.name_key, ?) > 0
              and p.number > ?
            order by p.number limit ?
            """
                .formatted(
                    PREVIEW_LENGTH, PEOPLE, filter.submitted() ? "w.revision > 0" : ON_THE_BOARD),
            row -> Map.entry(row.getLong("number"), person(row)),
            exercise.id,
            exercise.workshopId,
            exercise.endedAt,
            Optional.ofNullable(filter.status()).map(Enum::name).orElse(""),
            filter.team(),
            Participant.keyOf(filter.namePart()),
            after,
            limit + 1);
    return Page.of(rows, limit, Map.Entry::getKey, Map.Entry::getValue);
  }

  private static Counts counts(ResultSet row) throws SQLException {
    return new Counts(
        row.getInt("done"),
        row.getInt("stuck"),
        row.getInt("working"),
        row.getInt("silent"),
        row.getInt("submitted"));
  }

  private static PersonRow person(ResultSet row) throws SQLException {
    return new PersonRow(
        Sql.uuid(row, "user_id"),
        row.getString("name"),
        row.getString("team_name"),
        row.getBoolean("online"),
        WorkStatus.valueOf(row.getString("status")),
        Sql.instantOrNull(row, "status_at"),
        row.getString("preview"),
        row.getInt("comment_count"));
  }
}
