package io.atelier.workshop.feedback;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.input.Text;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Workshop;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Neither its ack nor its event names the card, since both are stored with a person or a time. */
@Singleton
final class GiveFeedback extends CommandHandler<GiveFeedback.Arguments> {
  static final int MAX_EACH = 20;
  private static final int MAX_LENGTH = 2_000;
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
  protected Done handle(Commit commit, Participant sender, Arguments arguments) {
    Workshop workshop = commit.workshop();
    if (workshop.endedAt == null || commit.now().isAfter(workshop.endedAt.plus(OPEN_AFTER_END))) {
      workshop.requireOpen();
    }
    if (arguments.worked() == null && arguments.didNotWork() == null) {
      throw Refusal.invalid("worked", new FeedbackReasons.EmptyFeedback());
    }
    countAgainst(sender);
    sql.update(
        "insert into feedback_cards (id, workshop_id, hour, worked, did_not_work) values (?, ?, ?, ?, ?)",
        UUID.randomUUID(),
        workshop.id,
        commit.now().truncatedTo(ChronoUnit.HOURS),
        arguments.worked(),
        arguments.didNotWork());
    FeedbackStatuses.FeedbackStatus status = statuses.of(workshop.id);
    statuses.store(
        workshop.id, new FeedbackStatuses.FeedbackStatus(status.asking(), status.count() + 1));
    commit.emit(Audience.STAFF, new FeedbackEvents.Given(status.count() + 1));
    return DONE;
  }

  private void countAgainst(Participant sender) {
    int counted =
        sql.update(
            """
            insert into feedback_givers (workshop_id, user_id, count) values (?, ?, 1)
            on conflict (workshop_id, user_id) do update set count = feedback_givers.count + 1
            where feedback_givers.count < ?
            """,
            sender.workshopId,
            sender.userId,
            MAX_EACH);
    if (counted == 0) {
      throw new Refusal(new FeedbackReasons.TooManyFeedbackCards(MAX_EACH));
    }
  }
}
