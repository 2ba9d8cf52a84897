package io.atelier.workshop.help;

import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.command.Submission;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.input.Text;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.message.Channel;
import io.atelier.workshop.message.Draft;
import io.atelier.workshop.message.Messages;
import io.atelier.workshop.team.Team;
import io.atelier.workshop.team.Teams;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The commands of those who want help. Slow mode holds back none, so none of them "speaks". */
final class HelpRequestCommands {
  private HelpRequestCommands() {}

  @Singleton
  static final class Request extends CommandHandler<Request.Arguments> {
    private final HelpRequests requests;
    private final HelpLifecycle lifecycle;
    private final Teams teams;

    Request(HelpRequests requests, HelpLifecycle lifecycle, Teams teams) {
      super("help_request", Arguments.class, Set.of(Role.ATTENDEE));
      this.requests = requests;
      this.lifecycle = lifecycle;
      this.teams = teams;
    }

    record Arguments(
        @Text(max = Draft.MAX_LENGTH, mayBeBlank = true) @Nullable String content,
        boolean forTeam) {}

    @Override
    protected void prefetch(Commit commit, List<Submission> batch) {
      teams.prefetch(
          commit,
          batch.stream()
              .filter(one -> one.envelope().body().path("for_team").asBoolean())
              .toList());
    }

    @Override
    protected Created handle(Commit commit, Participant sender, Arguments arguments) {
      String content = requireNonNullElse(arguments.content(), "");
      if (!content.isEmpty()) {
        sender.requireUnmuted(new HelpReasons.MutedMayAskWithoutNote());
      }
      Team team = arguments.forTeam() ? teams.of(sender) : null;
      requirePlace(requests.openIn(commit), sender, team);

      HelpRequest request = new HelpRequest();
      request.id = UUID.randomUUID();
      request.workshopId = sender.workshopId;
      request.status = HelpStatus.WAITING;
      request.userId = sender.userId;
      request.name = sender.name;
      if (team != null) {
        request.teamId = team.id();
        request.teamName = team.name();
      }
      request.content = content;
      request.requestedAt = commit.now();
      lifecycle.enqueue(commit, request);
      return new Created(request.id);
    }

    private static void requirePlace(OpenRequests open, Participant sender, @Nullable Team team) {
      if (open.includeOneOf(team == null ? sender.userId : team.id())) {
        throw team == null
            ? new Refusal(new HelpReasons.HelpAlreadyRequested())
            : new Refusal(new HelpReasons.TeamHelpAlreadyRequested());
      }
      if (open.count() >= HelpRequests.MAX_OPEN) {
        throw new Refusal(new HelpReasons.HelpQueueFull());
      }
    }
  }

  @Singleton
  static final class Cancel extends CommandHandler<HelpRequests.Named> {
    private final HelpRequests requests;
    private final HelpLifecycle lifecycle;

    Cancel(HelpRequests requests, HelpLifecycle lifecycle) {
      super("help_cancel", HelpRequests.Named.class, Role.ANYONE);
      this.requests = requests;
      this.lifecycle = lifecycle;
    }

    @Override
    public boolean allowedWhenFull() {
      return true;
    }

    @Override
    protected Done handle(Commit commit, Participant sender, HelpRequests.Named named) {
      HelpRequest request = requests.seenBy(sender, named.requestId());
      request.requireOpen();
      lifecycle.withdraw(commit, request);
      return DONE;
    }
  }

  @Singleton
  static final class Write extends CommandHandler<Write.Line> {
    private final HelpRequests requests;
    private final Messages messages;
    private final Teams teams;

    Write(HelpRequests requests, Messages messages, Teams teams) {
      super("help_message", Line.class, Role.ANYONE);
      this.requests = requests;
      this.messages = messages;
      this.teams = teams;
    }

    record Line(@NotNull String requestId, @NotNull @Text(max = Draft.MAX_LENGTH) String content) {}

    /** A team can be as large as the room. */
    @Override
    protected int readers(Commit commit, Participant sender, Line arguments) {
      UUID teamId = requests.seenBy(sender, arguments.requestId()).teamId;
      return teamId == null ? 0 : teams.sizeOf(sender.workshopId, teamId);
    }

    @Override
    protected Created handle(Commit commit, Participant sender, Line arguments) {
      HelpRequest request = requests.seenBy(sender, arguments.requestId());
      request.requireOpen();
      Channel channel = new Channel("help:" + request.id, request.audience());
      if (sender.muted && !messages.awaitsReplyFrom(sender, channel.name())) {
        sender.requireUnmuted();
      }
      return new Created(
          messages.post(commit, Draft.named(type(), channel, sender, arguments.content())).id());
    }
  }
}
