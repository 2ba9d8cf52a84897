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
    Duration wait = waitOf(commit, sender);
    if ((!sender.muted && wait.isZero()) || handler.repliesToStaff(sender)) {
      return;
    }
    sender.requireUnmuted();
    throw new Refusal(new ModerationReasons.SlowMode(wait.toSeconds() + 1), wait.plusMillis(1));
  }

  @Override
  public void done(Commit commit, Participant sender, CommandHandler<?> handler) {
    // A reply that came during a wait does not lengthen it.
    if (handler.speaks()
        && commit.workshop().slowModeSeconds > 0
        && waitOf(commit, sender).isZero()) {
      sender.spokeAt = commit.now();
    }
  }

  private static Duration waitOf(Commit commit, Participant sender) {
    int seconds = commit.workshop().slowModeSeconds;
    if (seconds == 0 || sender.spokeAt == null) {
      return Duration.ZERO;
    }
    Duration wait = Duration.between(commit.now(), sender.spokeAt.plusSeconds(seconds));
    return wait.isNegative() ? Duration.ZERO : wait;
  }
}
