package io.atelier.workshop.moderation;

import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.room.Participant;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Nothing that these answer or emit to staff depends on who an anonymous author is. */
abstract class MuteCommand extends CommandHandler<MuteCommand.Arguments> {
  private final Mutes mutes;
  private final boolean muting;

  MuteCommand(String type, Mutes mutes, boolean muting) {
    super(type, Arguments.class, Role.STAFF);
    this.mutes = mutes;
    this.muting = muting;
  }

  @Override
  public boolean allowedWhenFull() {
    return true;
  }

  record Arguments(@Nullable String userId, @Nullable String messageId) {}

  @Override
  protected Done handle(Commit commit, Participant sender, Arguments arguments) {
    String userId = arguments.userId();
    String messageId = arguments.messageId();
    if (userId != null && messageId == null) {
      mutes.setForUser(commit, sender, userId, muting);
    } else if (messageId != null && userId == null) {
      mutes.setForAuthor(commit, sender, messageId, muting);
    } else {
      throw Refusal.invalid("user_id", new ModerationReasons.UserOrMessageRequired());
    }
    return DONE;
  }

  @Singleton
  static final class Mute extends MuteCommand {
    Mute(Mutes mutes) {
      super("mute", mutes, true);
    }
  }

  @Singleton
  static final class Unmute extends MuteCommand {
    Unmute(Mutes mutes) {
      super("unmute", mutes, false);
    }
  }
}
