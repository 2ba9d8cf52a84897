package io.atelier.workshop.exercise;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.input.Search;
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
   * Who counts, on the board, in the report and in the exports alike: whoever marked or submitted,
   * whatever became of their seat, and the attendees who had a seat at the end, or have one while
   * it runs. It needs {@link #EXERCISE}, and its argument is that exercise's id.
   */
  private static final String ON_THE_BOARD =
      """
      (status is not null or case when e.absent_at = e.ended_at
        then joined_at <= e.ended_at and p.number not in (select unnest(absent) from exercises where id = ?)
        else role = 'ATTENDEE'
          and coalesce(e.ended_at, 'infinity') between joined_at and coalesce(left_at, 'infinity') end)
      """;

  /** Its argument is the exercise's id. */
  private static final String EXERCISE =
      "(select id, ended_at, absent_at from exercises where id = ?) e";

  /**
   * Those on the board as p, each with their work as w, if any, and their team as t. Its arguments
   * are an exercise, its workshop and the exercise again. The limit keeps the join a look-up by
   * key, whatever the planner expects.
   */
  static final String PEOPLE =
      """
      from %s p cross join %s
      left join lateral (
        select * from exercise_work where exercise_id = e.id and user_id = p.user_id limit 1
      ) w on true
      left join %s t on t.id = p.team_id
      where p.workshop_id = ? and %s
      """
          .formatted(OnlinePeople.PARTICIPANTS, EXERCISE, Teams.VIEW, ON_THE_BOARD);

  private static final String COUNTS =
      """
      count(*) filter (where status = 'DONE') as done,
      count(*) filter (where status = 'STUCK') as stuck,
      count(*) filter (where status = 'WORKING') as working,
      count(*) filter (where status is null) as silent,
      count(*) filter (where revision > 0) as submitted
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
      Role role,
      @Schema(nullable = true) @Nullable Instant leftAt,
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
   * @param submitted whether to list only those who submitted
   */
  record Filter(@Nullable WorkStatus status, String team, Search search, boolean submitted) {}

  /**
   * Groups instead of joining, since it runs under the workshop's lock: a new exercise is in no
   * statistics, and a join planned for one row could compare every person with every other.
   */
  Counts overall(UUID workshopId, UUID exerciseId) {
    return sql.first(
            """
            select %s from (
              select max(number) as number, max(role) as role, max(joined_at) as joined_at,
                max(left_at) as left_at, max(status) as status, max(revision) as revision
              from (
                select user_id, number, role, joined_at, left_at, null as status, null::integer as revision
                from %s p where workshop_id = ?
                union all
                select user_id, null, null, null, null, status, revision
                from exercise_work where exercise_id = ?
              ) seats_and_work
              group by user_id
            ) p cross join %s where %s
            """
                .formatted(COUNTS, Participants.VIEW, EXERCISE, ON_THE_BOARD),
            BoardQueries::counts,
            workshopId,
            exerciseId,
            exerciseId,
            exerciseId)
        .orElseThrow();
  }

  Counts overall(Exercise exercise) {
    return overall(exercise.workshopId, exercise.id);
  }

  /** Call it as the exercise ends. No later change of a seat then changes who was on its board. */
  void recordAbsent(Exercise exercise) {
    sql.update(
        """
        update exercises set absent_at = ended_at, absent = array(
          select number from %s p where workshop_id = ? and (role <> 'ATTENDEE' or left_at is not null))
        where id = ?
        """
            .formatted(Participants.WITH_MERGED),
        exercise.workshopId,
        exercise.id);
  }

  /** A cursor is the number of rows before the page, since the order by need has no key. */
  Page<TeamRow> teams(Exercise exercise, boolean byNeed, long skipped, int limit) {
    List<TeamRow> rows =
        sql.list(
            "select t.id, t.name, %s %s group by t.id, t.name, t.number order by %s t.number offset ? limit ?"
                .formatted(COUNTS, PEOPLE, byNeed ? "stuck desc, silent desc," : ""),
            row -> new TeamRow(row.getObject("id", UUID.class), row.getString("name"), counts(row)),
            exercise.id,
            exercise.workshopId,
            exercise.id,
            skipped,
            limit + 1);
    return Page.of(rows, limit, last -> skipped + limit, row -> row);
  }

  /** In order of joining. */
  Page<PersonRow> people(Exercise exercise, Filter filter, long after, int limit) {
    Search search = filter.search();
    List<Map.Entry<Long, PersonRow>> found =
        search.scan(
            after,
            limit + 1,
            (number, count) -> rows(exercise, filter, number, count),
            Map.Entry::getKey,
            row -> search.finds(row.getValue().name()));
    return Page.of(found, limit, Map.Entry::getKey, Map.Entry::getValue);
  }

  private List<Map.Entry<Long, PersonRow>> rows(
      Exercise exercise, Filter filter, long after, int count) {
    return sql.list(
        """
            select p.number, p.user_id, p.name, p.role, p.left_at, t.name as team_name,
              w.status_at, w.comment_count,
              coalesce(w.status, 'SILENT') as status,
              case when w.revision > 0 then left(w.content, %d) end as preview, p.online
            %s and %s and ? in ('', coalesce(w.status, 'SILENT'))
              and ? in ('', coalesce(p.team_id::text, 'none')) and %s and p.number > ?
            order by p.number limit ?
            """
            .formatted(
                PREVIEW_LENGTH,
                PEOPLE,
                filter.submitted() ? "w.revision > 0" : "true",
                Search.CANDIDATE),
        row -> Map.entry(row.getLong("number"), person(row)),
        exercise.id,
        exercise.workshopId,
        exercise.id,
        Optional.ofNullable(filter.status()).map(Enum::name).orElse(""),
        filter.team(),
        filter.search().patterns(),
        after,
        count);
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
        Role.valueOf(row.getString("role")),
        Sql.instantOrNull(row, "left_at"),
        row.getString("team_name"),
        row.getBoolean("online"),
        WorkStatus.valueOf(row.getString("status")),
        Sql.instantOrNull(row, "status_at"),
        row.getString("preview"),
        row.getInt("comment_count"));
  }
}
