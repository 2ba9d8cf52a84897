package io.atelier.workshop.team;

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
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Singleton
final class TeamMessage extends CommandHandler<TeamMessage.Arguments> {
  private final Teams teams;
  private final Messages messages;

  TeamMessage(Teams teams, Messages messages) {
    super("team_message", Arguments.class, Role.ANYONE);
    this.teams = teams;
    this.messages = messages;
  }

  /** A member who names the team is safe from having their words go to a team they are moved to. */
  record Arguments(
      @NotNull @Text(max = Draft.MAX_LENGTH) String content, @Nullable String teamId) {}

  @Override
  public boolean speaks() {
    return true;
  }

  @Override
  protected int readers(Commit commit, Participant sender, Arguments arguments) {
    return teamOf(sender, arguments).memberCount;
  }

  @Override
  protected void prefetch(Commit commit, List<Submission> batch) {
    teams.prefetch(commit, batch);
  }

  @Override
  protected Created handle(Commit commit, Participant sender, Arguments arguments) {
    Team team = teamOf(sender, arguments);
    Channel channel = new Channel("team:" + team.id, team.audience());
    return new Created(
        messages.post(commit, Draft.named(type(), channel, sender, arguments.content())).id());
  }

  private Team teamOf(Participant sender, Arguments arguments) {
    if (arguments.teamId() == null && sender.role.isStaff()) {
      throw Refusal.invalid("team_id", new TeamReasons.TeamRequired());
    }
    return arguments.teamId() == null ? teams.of(sender) : teams.seenBy(sender, arguments.teamId());
  }
}
