package io.atelier.workshop.help;

import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.report.Median;
import io.atelier.workshop.report.ReportMember;
import io.atelier.workshop.report.ReportPart;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** How long people waited for help. */
@Singleton
@ReportMember("help")
final class HelpReport implements ReportPart<HelpReport.Figures> {
  private static final int[] WAIT_STEPS_SECONDS = {0, 60, 120, 300, 600};

  private final Sql sql;

  HelpReport(Sql sql) {
    this.sql = sql;
  }

  /** A wait runs from a request to its claim. One that nobody claimed has none. */
  @Schema(name = "ReportHelp")
  record Figures(
      int requests,
      int unclaimed,
      @Schema(nullable = true) @Nullable Long medianWaitSeconds,
      @Schema(nullable = true) @Nullable Long longestWaitSeconds,
      List<Waits> waits) {}

  /** How many waited at least so long, and less than the next entry says. */
  @Schema(name = "ReportWaits")
  record Waits(int fromSeconds, int count) {}

  @Override
  public Figures of(UUID workshopId) {
    String waits =
        "select extract(epoch from claimed_at - requested_at) as wait from help_requests where workshop_id = ?";
    List<Waits> steps =
        sql.list(
            """
        select step, count(wait) from unnest(?) with ordinality as s (step, place)
          left join (%s) waits on width_bucket(floor(wait)::integer, ?) = place
        group by step order by step
        """
                .formatted(waits),
            row -> new Waits(row.getInt(1), row.getInt(2)),
            WAIT_STEPS_SECONDS,
            workshopId,
            WAIT_STEPS_SECONDS);
    return sql.list(
            "select count(*), count(*) - count(wait), %s, max(wait)::bigint from (%s) waits"
                .formatted(Median.ofSeconds("wait"), waits),
            row ->
                new Figures(
                    row.getInt(1),
                    row.getInt(2),
                    row.getObject(3, Long.class),
                    row.getObject(4, Long.class),
                    steps),
            workshopId)
        .get(0);
  }
}
