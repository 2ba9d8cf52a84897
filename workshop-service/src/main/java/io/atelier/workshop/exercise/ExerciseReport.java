package io.atelier.workshop.exercise;

import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.report.Median;
import io.atelier.workshop.report.ReportMember;
import io.atelier.workshop.report.ReportPart;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** How each exercise that has run went. */
@Singleton
@ReportMember("exercises")
final class ExerciseReport implements ReportPart<List<ExerciseReport.Figures>> {

  private final Sql sql;
  private final BoardQueries board;

  ExerciseReport(Sql sql, BoardQueries board) {
    this.board = board;
    this.sql = sql;
  }

  /** The four statuses are the board's. {@code everStuck} has those who got free again, too. */
  @Schema(name = "ReportExercise")
  record Figures(
      UUID id,
      String title,
      int done,
      int stuck,
      int working,
      int silent,
      int everStuck,
      @Schema(nullable = true) @Nullable Long medianSecondsToDone,
      @Schema(nullable = true) @Nullable Long medianSecondsToStuck) {}

  @Override
  public List<Figures> of(UUID workshopId) {
    return sql.list(
        """
        select e.id, e.title, work.*
        from exercises e, lateral (
          select count(stuck_at) as ever_stuck, %s as to_done, %s as to_stuck
          from exercise_work where exercise_id = e.id) work
        where e.workshop_id = ? and e.status <> 'DRAFT' order by e.seq
        """
            .formatted(
                Median.ofSeconds(
                    "case when status = 'DONE' then extract(epoch from status_at - e.started_at) end"),
                Median.ofSeconds("extract(epoch from stuck_at - e.started_at)")),
        row -> figures(workshopId, row),
        workshopId);
  }

  private Figures figures(UUID workshopId, ResultSet row) throws SQLException {
    UUID id = Sql.uuid(row, "id");
    Counts counts = board.overall(workshopId, id);
    return new Figures(
        id,
        row.getString("title"),
        counts.done(),
        counts.stuck(),
        counts.working(),
        counts.silent(),
        row.getInt("ever_stuck"),
        row.getObject("to_done", Long.class),
        row.getObject("to_stuck", Long.class));
  }
}
