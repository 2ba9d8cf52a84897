package io.atelier.workshop.presence;

import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.core.room.Workshops;
import io.atelier.workshop.report.Median;
import io.atelier.workshop.report.ReportMember;
import io.atelier.workshop.report.ReportPart;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** How many attendees were there, and when. */
@Singleton
@ReportMember("attendance")
final class AttendanceReport implements ReportPart<AttendanceReport.Figures> {
  private static final int STEPS = 120;

  private final Sql sql;

  AttendanceReport(Sql sql) {
    this.sql = sql;
  }

  /**
   * Of the attendees.
   *
   * @param registered all who ever had a seat
   * @param timeline how many were online, at up to 121 moments from the start to the end
   */
  @Schema(name = "ReportAttendance")
  record Figures(
      int registered,
      int present,
      @Schema(nullable = true) @Nullable Long medianSeconds,
      List<Moment> timeline) {}

  @Schema(name = "ReportMoment")
  record Moment(Instant at, int online) {}

  @Override
  public Figures of(UUID workshopId) {
    List<Moment> timeline = timeline(workshopId);
    return sql.list(
            """
        select count(*) as registered, count(first_seen) as present, %s as median
        from %s p where p.workshop_id = ? and p.role = 'ATTENDEE'
        """
                .formatted(
                    Median.ofSeconds("case when first_seen is not null then seconds end"),
                    TimePresent.PARTICIPANTS),
            row ->
                new Figures(
                    row.getInt("registered"),
                    row.getInt("present"),
                    row.getObject("median", Long.class),
                    timeline),
            workshopId)
        .get(0);
  }

  /** Each arrival and departure counts at the first moment after it, so one pass does for all. */
  private List<Moment> timeline(UUID workshopId) {
    return sql.list(
        """
        with span as (
          select id, started_at, extract(epoch from coalesce(closed_at, now()) - started_at) / ? as step
          from %s w where id = ? and started_at < coalesce(closed_at, now())),
        changes as (
          select greatest(0, ceil(extract(epoch from at - started_at) / step)) as moment, sum(change) as change
          from span join attendance a on a.workshop_id = span.id
            join %s p using (workshop_id, user_id),
            lateral (values (arrived_at, 1), (departed_at, -1)) as c (at, change)
          where role = 'ATTENDEE' and at is not null group by 1)
        select date_trunc('milliseconds', started_at + make_interval(secs => moment * step)) as at,
          coalesce(sum(change) over (order by moment), 0) as online
        from span cross join generate_series(0, ?) as moment left join changes using (moment)
        order by moment
        """
            .formatted(Workshops.VIEW, Participants.VIEW),
        row -> new Moment(Sql.instant(row, "at"), row.getInt("online")),
        STEPS,
        workshopId,
        STEPS);
  }
}
