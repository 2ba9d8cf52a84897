package io.atelier.workshop.exercise;

import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.database.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hibernate.Session;

/** Reads attendees' own work. Each method needs a running transaction. */
@Singleton
final class WorkQueries {
  private final Exercises exercises;
  private final Session session;
  private final Sql sql;

  WorkQueries(Exercises exercises, Session session, Sql sql) {
    this.exercises = exercises;
    this.session = session;
    this.sql = sql;
  }

  WorkView view(Exercise exercise, UUID userId) {
    ExerciseWork work = session.find(ExerciseWork.class, new ExerciseWork.Key(exercise.id, userId));
    if (work == null || work.submittedAt == null) {
      return new WorkView(work == null ? WorkStatus.SILENT : work.status, null, List.of(), false);
    }
    ExerciseStage stage = exercises.stage(exercise.workshopId);
    return new WorkView(
        work.status,
        new WorkView.Answer(work.revision, work.content, work.code, work.submittedAt),
        comments(work.key),
        stage.holds(exercise) && userId.equals(stage.shownUserId));
  }

  /** By user, and then by exercise. Leaves out those who have none. */
  Map<String, Map<UUID, ExerciseWork.Outline>> outlines(UUID workshopId, List<Viewer> viewers) {
    return sql
        .list(
            """
            select user_id, exercise_id, status, revision, comment_count from exercise_work
            where workshop_id = ? and user_id = any(?)
            """,
            row ->
                Map.entry(
                    row.getString("user_id"),
                    new ExerciseWork.Outline(
                        Sql.uuid(row, "exercise_id"),
                        WorkStatus.valueOf(row.getString("status")),
                        row.getInt("revision"),
                        row.getInt("comment_count"))),
            workshopId,
            viewers.stream().map(viewer -> UUID.fromString(viewer.userId())).toArray(UUID[]::new))
        .stream()
        .collect(
            Collectors.groupingBy(
                Map.Entry::getKey,
                Collectors.toMap(entry -> entry.getValue().exerciseId(), Map.Entry::getValue)));
  }

  private List<WorkView.Remark> comments(ExerciseWork.Key key) {
    return sql.list(
        "select * from exercise_comments where exercise_id = ? and user_id = ? order by seq",
        row ->
            new WorkView.Remark(
                Sql.uuid(row, "id"),
                row.getInt("revision"),
                Sql.uuid(row, "sender_id"),
                row.getString("sender_name"),
                row.getString("content"),
                Sql.instant(row, "created_at")),
        key.exerciseId(),
        key.userId());
  }
}
