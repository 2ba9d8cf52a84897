package io.atelier.workshop.feedback;

import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.room.Participant;
import jakarta.inject.Singleton;

@Singleton
final class AskForFeedback extends CommandHandler<AskForFeedback.Asking> {
  private final FeedbackStatuses statuses;

  AskForFeedback(FeedbackStatuses statuses) {
    super("feedback_ask", Asking.class, Role.STAFF);
    this.statuses = statuses;
  }

  record Asking(Boolean asking) {
    Asking {
      asking = requireNonNullElse(asking, true);
    }
  }

  @Override
  protected Done handle(Commit commit, Participant sender, Asking arguments) {
    FeedbackStatuses.FeedbackStatus status = statuses.of(sender.workshopId);
    if (status.asking() != arguments.asking()) {
      statuses.store(
          sender.workshopId,
          new FeedbackStatuses.FeedbackStatus(arguments.asking(), status.count()));
      commit.emit(Audience.EVERYONE, new FeedbackEvents.Asked(arguments.asking()));
    }
    return DONE;
  }
}
