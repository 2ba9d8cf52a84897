package io.atelier.workshop.poll;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.room.Participant;
import jakarta.inject.Singleton;
import java.util.function.BiConsumer;

/** The commands with which staff run a poll. Each can be repeated, and then changes nothing. */
final class PollRunCommands {
  private PollRunCommands() {}

  /** A command that only names its poll. */
  abstract static class Step extends CommandHandler<Polls.Named> {
    private final Polls polls;
    private final BiConsumer<Commit, Poll> step;

    Step(String type, Polls polls, BiConsumer<Commit, Poll> step) {
      super(type, Polls.Named.class, Role.STAFF);
      this.polls = polls;
      this.step = step;
    }

    @Override
    protected Done handle(Commit commit, Participant sender, Polls.Named named) {
      step.accept(commit, polls.seenBy(sender, named.pollId()));
      return DONE;
    }
  }

  @Singleton
  static final class Open extends Step {
    Open(Polls polls, PollLifecycle lifecycle) {
      super("poll_open", polls, lifecycle::open);
    }
  }

  @Singleton
  static final class Close extends Step {
    Close(Polls polls, PollLifecycle lifecycle) {
      super("poll_close", polls, lifecycle::close);
    }

    @Override
    public boolean allowedWhenFull() {
      return true;
    }
  }

  @Singleton
  static final class Reveal extends Step {
    Reveal(Polls polls, PollLifecycle lifecycle) {
      super("poll_reveal", polls, lifecycle::reveal);
    }
  }

  @Singleton
  static final class ShowResults extends Step {
    ShowResults(Polls polls, PollLifecycle lifecycle) {
      super(
          "poll_results_show",
          polls,
          (commit, poll) -> lifecycle.setResults(commit, poll, PollView.Results.LIVE));
    }
  }

  @Singleton
  static final class HideResults extends Step {
    HideResults(Polls polls, PollLifecycle lifecycle) {
      super(
          "poll_results_hide",
          polls,
          (commit, poll) -> lifecycle.setResults(commit, poll, PollView.Results.HIDDEN));
    }
  }

  @Singleton
  static final class PutUp extends Step {
    PutUp(Polls polls, PollLifecycle lifecycle) {
      super("poll_stage", polls, (commit, poll) -> lifecycle.setOnStage(commit, poll, true));
    }
  }

  @Singleton
  static final class TakeDown extends Step {
    TakeDown(Polls polls, PollLifecycle lifecycle) {
      super("poll_unstage", polls, (commit, poll) -> lifecycle.setOnStage(commit, poll, false));
    }

    @Override
    public boolean allowedWhenFull() {
      return true;
    }
  }
}
