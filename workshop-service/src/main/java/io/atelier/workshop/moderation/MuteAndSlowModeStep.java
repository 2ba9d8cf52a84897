package io.atelier.workshop.moderation;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.command.CommandStep;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.room.Participant;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Holds attendees to their mutes and to slow mode, in every command that others read. */
@Singleton
@Priority(100)
final class MuteAndSlowModeStep implements CommandStep {
  @Override
  public void before(Commit commit, Participant sender, CommandHandler<?> handler) {
    if (!handler.speaks() || sender.role.isStaff()) {
      return;
    }
    sender.requireUnmuted();
    int seconds = commit.workshop().slowModeSeconds;
    if (seconds > 0 && sender.spokeAt != null) {
      Duration wait = Duration.between(commit.now(), sender.spokeAt.plusSeconds(seconds));
      if (wait.compareTo(Duration.ZERO) > 0) {
        throw new Refusal(new ModerationReasons.SlowMode(wait.toSeconds() + 1), wait.plusMillis(1));
      }
    }
  }

  @Override
  public void done(Commit commit, Participant sender, CommandHandler<?> handler) {
    if (handler.speaks() && commit.workshop().slowModeSeconds > 0) {
      sender.spokeAt = commit.now();
    }
  }
}
