package io.atelier.workshop.exercise;

import static java.util.Objects.requireNonNullElseGet;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.room.Participant;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.Session;

/** Finds exercises, and what is on the stage. Each method needs a running transaction. */
@Singleton
final class Exercises {
  private final Session session;
  private final Sql sql;

  Exercises(Session session, Sql sql) {
    this.session = session;
    this.sql = sql;
  }

  /** The arguments of a command that only names an exercise. */
  record Named(@NotNull String exerciseId) {}

  /** To an attendee, a draft does not exist. */
  Exercise seenBy(Participant participant, String id) {
    return Ids.parse(id)
        .map(uuid -> session.find(Exercise.class, uuid))
        .filter(exercise -> exercise.workshopId.equals(participant.workshopId))
        .filter(exercise -> exercise.status.isSeenBy(participant.role))
        .orElseThrow(() -> Ids.notFound("exercise"));
  }

  List<Exercise> after(UUID workshopId, Role reader, long seq, int limit) {
    return session
        .createSelectionQuery(
            "from Exercise where workshopId = :workshop and seq > :seq and status in :statuses"
                + " order by seq",
            Exercise.class)
        .setParameter("workshop", workshopId)
        .setParameter("seq", seq)
        .setParameterList(
            "statuses",
            Stream.of(ExerciseView.Phase.values())
                .filter(status -> status.isSeenBy(reader))
                .toList())
        .setMaxResults(limit)
        .list();
  }

  /** Drafts too, oldest first. It leaves the texts unread. */
  List<ExerciseView.Summary> summaries(UUID workshopId) {
    return sql.list(
        """
        select id, seq, version, title, minutes, status, deadline, revealed,
          octet_length(solution) > 0 as has_solution
        from exercises where workshop_id = ? order by seq
        """,
        row ->
            new ExerciseView.Summary(
                Sql.uuid(row, "id"),
                row.getLong("seq"),
                row.getInt("version"),
                row.getString("title"),
                row.getObject("minutes", Integer.class),
                ExerciseView.Phase.valueOf(row.getString("status")),
                Sql.instantOrNull(row, "deadline"),
                row.getBoolean("has_solution"),
                row.getBoolean("revealed")),
        workshopId);
  }

  /** Stored only once it has held an exercise. */
  ExerciseStage stage(UUID workshopId) {
    return requireNonNullElseGet(
        session.find(ExerciseStage.class, workshopId), () -> new ExerciseStage(workshopId));
  }

  /** One query a commit at most, since every join asks. */
  ExerciseStage stage(Commit commit) {
    return commit.memo(ExerciseStage.class, ExerciseStage.class, () -> stage(commit.workshop().id));
  }

  Optional<Exercise> on(ExerciseStage stage) {
    return Optional.ofNullable(stage.exerciseId).map(id -> session.find(Exercise.class, id));
  }
}
