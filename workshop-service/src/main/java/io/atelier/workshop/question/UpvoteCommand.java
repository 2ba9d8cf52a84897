package io.atelier.workshop.question;

import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.alarm.AlarmHandler;
import io.atelier.workshop.core.alarm.Alarms;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.command.Submission;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.EntityBatches;
import io.atelier.workshop.core.room.Participant;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** An upvote's lookups and writes go with the batch's, and its event is the alarm's. */
@Singleton
final class UpvoteCommand extends CommandHandler<UpvoteCommand.Arguments> implements AlarmHandler {
  static final String ALARM = "question_votes";
  private static final int MAX_AN_EVENT = 500;

  private final Questions questions;
  private final Session session;
  private final Alarms alarms;
  private final EntityBatches batches;
  private final QuestionRanking ranking;

  UpvoteCommand(
      Questions questions,
      Session session,
      Alarms alarms,
      EntityBatches batches,
      QuestionRanking ranking) {
    super("question_upvote", Arguments.class, Role.ANYONE);
    this.questions = questions;
    this.session = session;
    this.alarms = alarms;
    this.batches = batches;
    this.ranking = ranking;
  }

  record Arguments(@NotNull String questionId, @Nullable Boolean up) {}

  @Override
  protected void prefetch(Commit commit, List<Submission> batch) {
    List<Upvote.Key> keys =
        batch.stream()
            .flatMap(
                one -> one.idIn("question_id").map(id -> new Upvote.Key(one.userId(), id)).stream())
            .toList();
    batches.load(commit, Question.class, keys.stream().map(Upvote.Key::questionId));
    batches.load(commit, Upvote.class, keys.stream());
  }

  @Override
  protected Done handle(Commit commit, Participant sender, Arguments arguments) {
    Question question = questions.inRoom(sender, arguments.questionId());
    boolean up = requireNonNullElse(arguments.up(), true);
    Upvote.Key key = new Upvote.Key(sender.userId, question.id);
    Upvote upvote = batches.find(commit, Upvote.class, key);
    if (up == (upvote != null && upvote.up)) {
      return DONE;
    }
    if (upvote == null) {
      upvote = new Upvote();
      upvote.key = key;
      upvote.workshopId = question.workshopId;
      upvote.up = true;
      session.persist(upvote);
    }
    upvote.up = up;
    question.votes += up ? 1 : -1;
    alarms.soon(commit, kind(), "");
    return DONE;
  }

  @Override
  public String kind() {
    return ALARM;
  }

  @Override
  public void ring(Commit commit, String key) {
    Map<UUID, Integer> votes = new HashMap<>();
    session
        .createSelectionQuery(
            "from Question where workshopId = :workshop and votes <> publishedVotes order by abs(votes - publishedVotes) desc",
            Question.class)
        .setParameter("workshop", commit.workshop().id)
        .setMaxResults(MAX_AN_EVENT)
        .list()
        .forEach(
            question -> {
              question.publishedVotes = question.votes;
              votes.put(question.id, question.votes);
            });
    // First, so that no page hears of votes for a question at the top that it lacks.
    ranking.publish(commit);
    if (!votes.isEmpty()) {
      commit.emit(Audience.EVERYONE, new QuestionEvents.Votes(votes));
    }
    if (votes.size() == MAX_AN_EVENT) {
      alarms.soon(commit, kind(), key);
    }
  }
}
