package io.atelier.workshop.question;

import io.atelier.workshop.core.commit.SeatsMerged;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.room.Participant;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.hibernate.Session;

/** Gives a freed seat's questions and upvotes to the seat that stays. */
@Singleton
final class MergedQuestions {
  private final Session session;
  private final Sql sql;

  MergedQuestions(Session session, Sql sql) {
    this.session = session;
    this.sql = sql;
  }

  void follow(@Observes SeatsMerged merged) {
    Participant kept = merged.kept();
    for (Question question :
        session
            .createSelectionQuery(
                "from Question where workshopId = ?1 and authorId = ?2", Question.class)
            .setParameter(1, merged.workshopId())
            .setParameter(2, merged.other().userId)
            .list()) {
      if (merged.withAnonymous() || !question.anonymous) {
        question.authorId = kept.userId;
        question.pendingName = question.pendingName == null ? null : kept.name;
      }
    }
    if (merged.withAnonymous()) {
      // Last, since the commit's other commands work on the upvotes that it has loaded.
      merged
          .commit()
          .atEnd(() -> moveUpvotes(merged.workshopId(), merged.other().userId, kept.userId));
    }
  }

  /** One from each seat stays two, since a count that fell now would show who had voted. */
  private void moveUpvotes(UUID workshopId, UUID from, UUID to) {
    sql.update(
        """
        with freed as (delete from upvotes where workshop_id = ? and user_id = ? returning *)
        insert into upvotes (user_id, question_id, workshop_id, up)
        select ?, question_id, workshop_id, true from freed where up
        on conflict (user_id, question_id) do update set up = true
        """,
        workshopId,
        from,
        to);
  }
}
