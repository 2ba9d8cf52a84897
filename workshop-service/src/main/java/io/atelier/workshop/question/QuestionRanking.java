package io.atelier.workshop.question;

import io.atelier.protocol.Audience;
import io.atelier.workshop.core.alarm.Alarms;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.database.Sql;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;

/**
 * Sends the room each question that comes to the top, if a page may lack it. A page has the latest
 * questions from its snapshot, and loads the most upvoted once. With these events it always has the
 * top of both lists: of all questions, and of the unanswered.
 */
@Singleton
final class QuestionRanking {
  static final int TOP = 20;

  /** Down to here a question is on the first page that a latecomer loads, so needs no new event. */
  private static final int STILL_KNOWN = 60;

  /** An upvote that is given and taken back over and over must not fill the log. */
  private static final Duration MIN_GAP = Duration.ofMinutes(1);

  /** One ring stops after so much text, and leaves the rest to the next. */
  private static final int CHARACTERS_A_RING = 4_000;

  private static final String BEST =
      """
      (select id from questions where workshop_id = ? and published_votes > 0
         and status in ('OPEN', 'ANSWERED') order by published_votes desc, seq limit %1$d)
      union
      (select id from questions where workshop_id = ? and published_votes > 0
         and status = 'OPEN' order by published_votes desc, seq limit %1$d)
      """;

  private final Session session;
  private final Sql sql;
  private final Alarms alarms;
  private final QuestionLists lists;

  QuestionRanking(Session session, Sql sql, Alarms alarms, QuestionLists lists) {
    this.session = session;
    this.sql = sql;
    this.alarms = alarms;
    this.lists = lists;
  }

  /** Has {@link #publish} run soon, since a question may have made room at the top. */
  void statusChanged(Commit commit, Question question) {
    if (question.publishedVotes > 0) {
      alarms.soon(commit, UpvoteCommand.ALARM, "");
    }
  }

  void publish(Commit commit) {
    UUID workshopId = commit.workshop().id;
    QuestionBoard board = session.find(QuestionBoard.class, workshopId);
    if (board == null || board.asked <= QuestionSection.COUNT) {
      return;
    }
    sql.update(
        "update questions set rose_at = null where workshop_id = ? and rose_at < ? and id not in (%s)"
            .formatted(BEST.formatted(STILL_KNOWN)),
        workshopId,
        commit.now().minus(MIN_GAP),
        workshopId,
        workshopId);
    int characters = 0;
    for (UUID id : risen(workshopId)) {
      if (characters >= CHARACTERS_A_RING) {
        alarms.soon(commit, UpvoteCommand.ALARM, "");
        return;
      }
      QuestionView view = lists.view(session.find(Question.class, id));
      characters += view.message().content().length();
      commit.emitAbout(id, Audience.EVERYONE, new QuestionEvents.Rose(view));
      sql.update("update questions set rose_at = ? where id = ?", commit.now(), id);
    }
  }

  /** The best first, less those that every page has. */
  private List<UUID> risen(UUID workshopId) {
    return sql.list(
        """
        select id from questions join (%s) best using (id)
        where rose_at is null and seq < (
          select seq from questions where workshop_id = ? and published
          order by seq desc offset ? limit 1)
        order by published_votes desc, seq
        """
            .formatted(BEST.formatted(TOP)),
        row -> Sql.uuid(row, "id"),
        workshopId,
        workshopId,
        workshopId,
        QuestionSection.COUNT - 1);
  }
}
