package io.atelier.workshop.terminal;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.room.Participant;
import jakarta.inject.Singleton;
import java.util.function.Consumer;

abstract class FeedCommand extends CommandHandler<CommandHandler.NoArguments> {
  private final Consumer<Commit> change;

  FeedCommand(String type, Consumer<Commit> change) {
    super(type, NoArguments.class, Role.STAFF);
    this.change = change;
  }

  @Override
  protected Done handle(Commit commit, Participant sender, NoArguments none) {
    change.accept(commit);
    return DONE;
  }

  @Singleton
  static final class Pause extends FeedCommand {
    Pause(Feeds feeds) {
      super("terminal_pause", commit -> feeds.setPaused(commit, true));
    }

    @Override
    public boolean allowedWhenFull() {
      return true;
    }
  }

  @Singleton
  static final class Resume extends FeedCommand {
    Resume(Feeds feeds) {
      super("terminal_resume", commit -> feeds.setPaused(commit, false));
    }
  }

  @Singleton
  static final class Revoke extends FeedCommand {
    Revoke(Feeds feeds) {
      super("terminal_revoke", feeds::revokeAll);
    }

    @Override
    public boolean allowedWhenFull() {
      return true;
    }
  }
}
