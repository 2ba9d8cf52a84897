package io.atelier.workshop.team;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Cost;
import io.atelier.workshop.core.input.Text;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.lifecycle.WorkshopEnding;
import io.atelier.workshop.message.Channel;
import io.atelier.workshop.message.Draft;
import io.atelier.workshop.message.MessageDeleted;
import io.atelier.workshop.message.MessageView;
import io.atelier.workshop.message.Messages;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;

/** Sends people to their teams, tells them all something, and calls them back. */
@Singleton
final class Breakout {
  private final Teams teams;

  Breakout(Teams teams) {
    this.teams = teams;
  }

  void recall(Commit commit) {
    TeamSetup setup = teams.setup(commit);
    removeNotice(commit, setup);
    if (setup.breakout) {
      setup.breakout = false;
      commit.emit(Audience.EVERYONE, new TeamEvents.Recalled());
    }
  }

  void ending(@Observes WorkshopEnding ending) {
    recall(ending.commit());
  }

  void deleted(@Observes MessageDeleted deletion) {
    TeamSetup setup = teams.setup(deletion.commit());
    if (deletion.messageId().equals(setup.noticeId)) {
      removeNotice(deletion.commit(), setup);
    }
  }

  private static void removeNotice(Commit commit, TeamSetup setup) {
    if (setup.noticeId != null) {
      setup.noticeId = null;
      commit.emit(Audience.EVERYONE, new TeamEvents.NoticeRemoved());
    }
  }

  @Singleton
  static final class Open extends CommandHandler<CommandHandler.NoArguments> {
    private final Teams teams;

    Open(Teams teams) {
      super("teams_open", NoArguments.class, Role.STAFF);
      this.teams = teams;
    }

    @Override
    protected Done handle(Commit commit, Participant sender, NoArguments none) {
      TeamSetup setup = teams.setup(commit);
      setup.requireTeams();
      if (!setup.breakout) {
        setup.breakout = true;
        commit.emit(Audience.EVERYONE, new TeamEvents.Opened());
      }
      return DONE;
    }
  }

  @Singleton
  static final class Recall extends CommandHandler<CommandHandler.NoArguments> {
    private final Breakout breakout;

    Recall(Breakout breakout) {
      super("teams_recall", NoArguments.class, Role.STAFF);
      this.breakout = breakout;
    }

    @Override
    public boolean allowedWhenFull() {
      return true;
    }

    @Override
    protected Done handle(Commit commit, Participant sender, NoArguments none) {
      breakout.recall(commit);
      return DONE;
    }
  }

  /** One announcement that every team shows, where a message for each would be up to 1,000. */
  @Singleton
  static final class Broadcast extends CommandHandler<Broadcast.Arguments> {
    private final Teams teams;
    private final Messages messages;

    Broadcast(Teams teams, Messages messages) {
      super("teams_broadcast", Arguments.class, Role.STAFF);
      this.teams = teams;
      this.messages = messages;
    }

    record Arguments(@NotNull @Text(max = 2_000) String content) {}

    @Override
    protected int readers(Commit commit, Participant sender, Arguments arguments) {
      return Cost.wholeRoom(commit);
    }

    @Override
    protected Created handle(Commit commit, Participant sender, Arguments arguments) {
      TeamSetup setup = teams.setup(commit);
      setup.requireTeams();
      MessageView message =
          messages.post(
              commit, Draft.named("announcement", Channel.ROOM, sender, arguments.content()));
      setup.noticeId = message.id();
      commit.emitAbout(message.id(), Audience.EVERYONE, new TeamEvents.Notice(message));
      return new Created(message.id());
    }
  }
}
