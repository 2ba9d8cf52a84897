package io.atelier.workshop.team;

import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.command.Submission;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.room.Participant;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The commands that put people in the teams that there are. */
final class TeamPlacementCommands {
  private TeamPlacementCommands() {}

  @Singleton
  static final class Assign extends CommandHandler<Assign.Assignment> {
    private final Teams teams;
    private final Membership membership;

    Assign(Teams teams, Membership membership) {
      super("team_assign", Assignment.class, Role.STAFF);
      this.teams = teams;
      this.membership = membership;
    }

    /** Without a team, they are taken out of theirs. */
    record Assignment(
        @NotNull @Size(min = 1, max = 1_000) List<@NotNull String> userIds,
        @Nullable String teamId) {}

    @Override
    protected Done handle(Commit commit, Participant sender, Assignment arguments) {
      Team team = arguments.teamId() == null ? null : teams.seenBy(sender, arguments.teamId());
      commit.prefetch(arguments.userIds().stream().flatMap(id -> Ids.parse(id).stream()).toList());
      List<Participant> people =
          arguments.userIds().stream().distinct().map(commit::target).toList();
      if (people.stream().anyMatch(person -> person.role.isStaff())) {
        throw Refusal.invalid("user_ids", new TeamReasons.StaffCannotJoinTeams());
      }
      membership.assign(commit, people, team);
      return DONE;
    }
  }

  @Singleton
  static final class Fill extends CommandHandler<CommandHandler.NoArguments> {
    private final Teams teams;
    private final TeamAssigner assigner;

    Fill(Teams teams, TeamAssigner assigner) {
      super("teams_fill", NoArguments.class, Role.STAFF);
      this.teams = teams;
      this.assigner = assigner;
    }

    record Result(int placed) {}

    @Override
    protected Result handle(Commit commit, Participant sender, NoArguments none) {
      teams.setup(commit).requireTeams();
      return new Result(assigner.fill(commit));
    }
  }

  @Singleton
  static final class Join extends CommandHandler<Join.Arguments> {
    private final Teams teams;
    private final Membership membership;

    Join(Teams teams, Membership membership) {
      super("team_join", Arguments.class, Set.of(Role.ATTENDEE));
      this.teams = teams;
      this.membership = membership;
    }

    @Override
    public boolean changesView() {
      return true;
    }

    /** Without a team, any will do. */
    record Arguments(@Nullable String teamId) {}

    @Override
    protected void prefetch(Commit commit, List<Submission> batch) {
      teams.prefetch(commit, batch);
    }

    @Override
    protected Created handle(Commit commit, Participant sender, Arguments arguments) {
      teams.setup(commit).requireTeams();
      Team team =
          arguments.teamId() == null ? any(commit, sender) : chosen(commit, arguments.teamId());
      TeamSetup setup = teams.setup(commit);
      if (setup.placement == Placement.CHOICE
          && !team.id.equals(sender.teamId)
          && setup.isFull(team)) {
        throw new Refusal(new TeamReasons.TeamFull(team.name));
      }
      membership.assign(commit, List.of(sender), team);
      return new Created(team.id);
    }

    private Team chosen(Commit commit, String teamId) {
      teams.setup(commit).requireChoice();
      return teams.named(commit.workshop().id, teamId);
    }

    private Team any(Commit commit, Participant sender) {
      if (sender.teamId != null) {
        return teams.of(sender);
      }
      TeamSetup setup = teams.setup(commit);
      if (setup.placement == Placement.AUTOMATIC) {
        return membership.forLatecomer(commit);
      }
      setup.requireChoice();
      return teams.smallest(commit);
    }
  }

  @Singleton
  static final class Leave extends CommandHandler<CommandHandler.NoArguments> {
    private final Teams teams;
    private final Membership membership;

    Leave(Teams teams, Membership membership) {
      super("team_leave", NoArguments.class, Set.of(Role.ATTENDEE));
      this.teams = teams;
      this.membership = membership;
    }

    @Override
    public boolean changesView() {
      return true;
    }

    @Override
    protected Done handle(Commit commit, Participant sender, NoArguments none) {
      teams.setup(commit).requireChoice();
      membership.assign(commit, List.of(sender), null);
      return DONE;
    }
  }
}
