package io.atelier.workshop.feedback;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.Audience;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.command.Submission;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.input.Text;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Workshop;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Neither its ack nor its event names the card, since both are stored with a person or a time. */
@Singleton
final class GiveFeedback extends CommandHandler<GiveFeedback.Arguments> {
  static final int MAX_EACH = 20;
  private static final int MAX_LENGTH = 2_000;
  private static final int MAX_CHARACTER_BYTES = 4;
  private static final Duration OPEN_AFTER_END = Duration.ofDays(1);

  private final Sql sql;
  private final FeedbackStatuses statuses;

  GiveFeedback(Sql sql, FeedbackStatuses statuses) {
    super("feedback_give", Arguments.class, Role.ANYONE);
    this.sql = sql;
    this.statuses = statuses;
  }

  record Arguments(
      @Nullable @Text(max = MAX_LENGTH) String worked,
      @Nullable @Text(max = MAX_LENGTH) String didNotWork) {}

  @Override
  public boolean allowedAfterEnd() {
    return true;
  }

  @Override
  protected boolean isAnonymous(Commit commit, Participant sender, Arguments arguments) {
    return true;
  }

  /** The longest card's, or the giver's counter would tell the length of theirs. */
  @Override
  protected long storedBytes(JsonNode command) {
    return 2L * MAX_LENGTH * MAX_CHARACTER_BYTES;
  }

  @Override
  protected void prefetch(Commit commit, List<Submission> batch) {
    PendingCards.of(commit, sql, statuses)
        .prefetch(batch.stream().map(Submission::userId).toList());
  }

  @Override
  protected Done handle(Commit commit, Participant sender, Arguments arguments) {
    Workshop workshop = commit.workshop();
    if (workshop.endedAt == null || commit.now().isAfter(workshop.endedAt.plus(OPEN_AFTER_END))) {
      workshop.requireOpen();
    }
    if (arguments.worked() == null && arguments.didNotWork() == null) {
      throw Refusal.invalid("worked", new FeedbackReasons.EmptyFeedback());
    }
    PendingCards cards = PendingCards.of(commit, sql, statuses);
    if (cards.givenBy(sender.userId) >= MAX_EACH) {
      throw new Refusal(new FeedbackReasons.TooManyFeedbackCards(MAX_EACH));
    }
    cards.add(sender.userId, arguments.worked(), arguments.didNotWork());
    commit.emit(Audience.STAFF, new FeedbackEvents.Given(cards.total()));
    return DONE;
  }
}
