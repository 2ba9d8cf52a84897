package io.atelier.workshop.exercise;

import io.atelier.workshop.core.commit.SeatsMerged;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.room.Participant;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.hibernate.Session;

/** Gives a freed seat's statuses, submissions and comments to the seat that stays. */
@Singleton
final class MergedWork {
  private final Session session;
  private final Sql sql;
  private final Exercises exercises;

  MergedWork(Session session, Sql sql, Exercises exercises) {
    this.session = session;
    this.sql = sql;
    this.exercises = exercises;
  }

  void follow(@Observes SeatsMerged merged) {
    Participant kept = merged.kept();
    UUID freedId = merged.other().userId;
    session
        .createSelectionQuery(
            "from ExerciseWork where workshopId = ?1 and key.userId = ?2", ExerciseWork.class)
        .setParameter(1, merged.workshopId())
        .setParameter(2, freedId)
        .list()
        .forEach(work -> move(work, kept.userId));

    sql.update(
        """
          update exercise_comments set sender_id = ?, sender_name = ?
          where sender_id = ? and exercise_id in (select id from exercises where workshop_id = ?)
          """,
        kept.userId,
        kept.name,
        freedId,
        merged.workshopId());
    ExerciseStage stage = exercises.stage(merged.commit());
    if (freedId.equals(stage.shownUserId)) {
      stage.shownUserId = kept.userId;
    }
  }

  /** The later status and the later submission stand, as they would had one seat sent them all. */
  private void move(ExerciseWork freed, UUID userId) {
    ExerciseWork.Key key = new ExerciseWork.Key(freed.key.exerciseId(), userId);
    ExerciseWork found = session.find(ExerciseWork.class, key);
    ExerciseWork work = found == null ? new ExerciseWork() : found;
    if (found == null || freed.statusAt.isAfter(work.statusAt)) {
      work.status = freed.status;
      work.statusAt = freed.statusAt;
    }
    if (freed.stuckAt != null && (work.stuckAt == null || freed.stuckAt.isBefore(work.stuckAt))) {
      work.stuckAt = freed.stuckAt;
    }
    if (freed.submittedAt != null
        && (work.submittedAt == null || freed.submittedAt.isAfter(work.submittedAt))) {
      work.content = freed.content;
      work.code = freed.code;
      work.submittedAt = freed.submittedAt;
      moveComments(freed.key, userId, work.revision);
    } else {
      moveComments(key, userId, freed.revision);
      moveComments(freed.key, userId, 0);
    }
    work.revision += freed.revision;
    work.commentCount += freed.commentCount;
    work.key = key;
    work.workshopId = freed.workshopId;
    session.remove(freed);
    session.persist(work);
  }

  /** A comment names the revision that it is about, and the other seat's may now come before it. */
  private void moveComments(ExerciseWork.Key from, UUID userId, int earlierRevisions) {
    sql.update(
        "update exercise_comments set user_id = ?, revision = revision + ? where exercise_id = ? and user_id = ?",
        userId,
        earlierRevisions,
        from.exerciseId(),
        from.userId());
  }
}
