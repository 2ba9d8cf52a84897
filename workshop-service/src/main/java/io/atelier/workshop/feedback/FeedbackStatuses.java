package io.atelier.workshop.feedback;

import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.snapshot.SharedSection;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;

/** Whether a room is being asked for feedback, and how many cards it has given. */
@Singleton
final class FeedbackStatuses implements SharedSection<FeedbackStatuses.FeedbackStatus> {
  private final Sql sql;

  FeedbackStatuses(Sql sql) {
    this.sql = sql;
  }

  /** The count is 0 to attendees. */
  record FeedbackStatus(boolean asking, int count) {}

  @Override
  public String name() {
    return "feedback";
  }

  @Override
  public Set<Class<? extends EventGroup>> changedBy() {
    return Set.of(FeedbackEvents.class);
  }

  @Override
  public Function<Viewer, FeedbackStatus> load(Workshop workshop, List<Viewer> viewers) {
    FeedbackStatus status = of(workshop.id);
    return viewer -> viewer.role().isStaff() ? status : new FeedbackStatus(status.asking(), 0);
  }

  FeedbackStatus of(UUID workshopId) {
    return sql.first(
            "select * from feedback_boxes where workshop_id = ?",
            row -> new FeedbackStatus(row.getBoolean("asking"), row.getInt("count")),
            workshopId)
        .orElse(new FeedbackStatus(false, 0));
  }

  void store(UUID workshopId, FeedbackStatus status) {
    sql.update(
        """
        insert into feedback_boxes (workshop_id, asking, count) values (?, ?, ?)
        on conflict (workshop_id) do update set asking = excluded.asking, count = excluded.count
        """,
        workshopId,
        status.asking(),
        status.count());
  }
}
