package io.atelier.workshop.exercise;

import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.report.ReportMember;
import io.atelier.workshop.report.ReportPart;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** How each exercise that has run went. */
@Singleton
@ReportMember("exercises")
final class ExerciseReport implements ReportPart<List<ExerciseReport.Figures>> {

  private final Sql sql;

  ExerciseReport(Sql sql) {
    this.sql = sql;
  }

  /**
   * The four statuses are as they stand now. {@code everStuck} has those who got free again, too.
   */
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

  /** Silent are the attendees who had a seat while it ran, and reported nothing. */
  @Override
  public List<Figures> of(UUID workshopId) {
    return sql.list(
        """
        select e.id, e.title, work.*, greatest(0, (
            select count(*) from %s p
            where p.workshop_id = e.workshop_id and role = 'ATTENDEE'
              and joined_at <= coalesce(e.ended_at, 'infinity')
              and coalesce(left_at, 'infinity') >= e.started_at
          ) - done - stuck - working) as silent
        from exercises e, lateral (
          select count(*) filter (where status = 'DONE') as done,
            count(*) filter (where status = 'STUCK') as stuck,
            count(*) filter (where status = 'WORKING') as working,
            count(stuck_at) as ever_stuck,
            extract(epoch from percentile_disc(0.5) within group (order by status_at)
              filter (where status = 'DONE') - e.started_at)::bigint as to_done,
            extract(epoch from percentile_disc(0.5) within group (order by stuck_at)
              - e.started_at)::bigint as to_stuck
          from exercise_work where exercise_id = e.id) work
        where e.workshop_id = ? and e.status <> 'DRAFT' order by e.seq
        """
            .formatted(Participants.VIEW),
        row ->
            new Figures(
                Sql.uuid(row, "id"),
                row.getString("title"),
                row.getInt("done"),
                row.getInt("stuck"),
                row.getInt("working"),
                row.getInt("silent"),
                row.getInt("ever_stuck"),
                row.getObject("to_done", Long.class),
                row.getObject("to_stuck", Long.class)),
        workshopId);
  }
}
