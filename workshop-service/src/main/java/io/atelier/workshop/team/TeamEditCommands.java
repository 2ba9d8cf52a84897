package io.atelier.workshop.team;

import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.input.EditVersion;
import io.atelier.workshop.core.input.Text;
import io.atelier.workshop.core.input.WebLinks;
import io.atelier.workshop.core.room.Participant;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The commands with which staff make, edit and delete teams. */
final class TeamEditCommands {
  private static final int MAX_NAME = 60;
  private static final int MAX_LINK = 500;
  private static final int MAX_SIZE = 100_000;

  private TeamEditCommands() {}

  @Singleton
  static final class Shuffle extends CommandHandler<Shuffle.AtRandom> {
    private final TeamAssigner assigner;

    Shuffle(TeamAssigner assigner) {
      super("teams_shuffle", AtRandom.class, Role.STAFF);
      this.assigner = assigner;
    }

    record AtRandom(
        @NotNull @Min(2) @Max(MAX_SIZE) Integer size,
        boolean onlineOnly,
        @Text(max = MAX_LINK, mayBeBlank = true) @Nullable String callUrl) {}

    record Result(int count) {}

    @Override
    protected Result handle(Commit commit, Participant sender, AtRandom arguments) {
      String link = WebLinks.read("call_url", arguments.callUrl());
      return new Result(assigner.shuffle(commit, arguments.size(), arguments.onlineOnly(), link));
    }
  }

  @Singleton
  static final class Reset extends CommandHandler<Reset.EmptyTeams> {
    private final TeamAssigner assigner;

    Reset(TeamAssigner assigner) {
      super("teams_reset", EmptyTeams.class, Role.STAFF);
      this.assigner = assigner;
    }

    record EmptyTeams(
        @NotNull @Min(1) @Max(Teams.MAX) Integer count,
        @NotNull Placement placement,
        @Min(2) @Max(MAX_SIZE) @Nullable Integer size,
        @Text(max = MAX_LINK, mayBeBlank = true) @Nullable String callUrl) {}

    @Override
    protected Done handle(Commit commit, Participant sender, EmptyTeams arguments) {
      String link = WebLinks.read("call_url", arguments.callUrl());
      assigner.replace(
          commit,
          new TeamAssigner.Plan(arguments.count(), arguments.placement(), arguments.size(), link),
          List.of());
      return DONE;
    }
  }

  @Singleton
  static final class Create extends CommandHandler<Create.NewTeams> {
    private final Teams teams;
    private final Event<TeamsChanged> teamsChanged;

    Create(Teams teams, Event<TeamsChanged> teamsChanged) {
      super("team_create", NewTeams.class, Role.STAFF);
      this.teams = teams;
      this.teamsChanged = teamsChanged;
    }

    record NewTeams(
        @Text(max = MAX_NAME) @Nullable String name,
        @Min(1) @Max(Teams.MAX) @Nullable Integer count,
        @Text(max = MAX_LINK, mayBeBlank = true) @Nullable String callUrl) {}

    @Override
    protected Created handle(Commit commit, Participant sender, NewTeams arguments) {
      int count = requireNonNullElse(arguments.count(), 1);
      String name = arguments.name();
      String link = WebLinks.read("call_url", arguments.callUrl());
      if (name != null && count > 1) {
        throw Refusal.invalid("name", new TeamReasons.NameForSeveralTeams());
      }
      if (teams.setup(commit).teamCount + count > Teams.MAX) {
        throw new Refusal(new TeamReasons.TooManyTeams(Teams.MAX));
      }
      TeamSetup.Rules before = teams.setup(commit).rules();
      List<Team> added = teams.add(commit, count, 0, link);
      teams.emitRulesIfChanged(commit, before);
      if (name != null) {
        added.get(0).rename(name);
      }
      commit.emit(Audience.STAFF, new TeamEvents.Added(added.stream().map(Team::view).toList()));

      teamsChanged.fire(new TeamsChanged(commit));
      return new Created(added.get(0).id);
    }
  }

  @Singleton
  static final class Update extends CommandHandler<Update.Changes> {
    private final Teams teams;
    private final Event<TeamsChanged> teamsChanged;

    Update(Teams teams, Event<TeamsChanged> teamsChanged) {
      super("team_update", Changes.class, Role.STAFF);
      this.teams = teams;
      this.teamsChanged = teamsChanged;
    }

    /** What is absent stays as it is. An empty link removes the link. */
    record Changes(
        @NotNull String teamId,
        @Text(max = MAX_NAME) @Nullable String name,
        @Text(max = MAX_LINK, mayBeBlank = true) @Nullable String callUrl,
        @Nullable String baseVersion) {}

    @Override
    protected Done handle(Commit commit, Participant sender, Changes arguments) {
      Team team = teams.seenBy(sender, arguments.teamId());
      EditVersion.require(arguments.baseVersion(), team.editVersion());
      if (arguments.callUrl() != null) {
        team.callUrl = WebLinks.read("call_url", arguments.callUrl());
      }
      team.rename(requireNonNullElse(arguments.name(), team.name));
      commit.emit(team.audience(), new TeamEvents.Updated(team.publishCount()));
      teamsChanged.fire(new TeamsChanged(commit));
      return DONE;
    }
  }

  @Singleton
  static final class Configure extends CommandHandler<Configure.NewRules> {
    private final Teams teams;

    Configure(Teams teams) {
      super("teams_configure", NewRules.class, Role.STAFF);
      this.teams = teams;
    }

    record NewRules(
        @NotNull Placement placement,
        @Min(2) @Max(MAX_SIZE) @Nullable Integer size,
        @Nullable String baseVersion) {}

    @Override
    protected Done handle(Commit commit, Participant sender, NewRules arguments) {
      EditVersion.require(arguments.baseVersion(), teams.setup(commit).editVersion());
      TeamSetup setup = teams.stored(commit);
      TeamSetup.Rules before = setup.rules();
      setup.placement = arguments.placement();
      setup.size = arguments.size();
      teams.emitRulesIfChanged(commit, before);
      return DONE;
    }
  }

  @Singleton
  static final class Delete extends CommandHandler<Delete.OnTeam> {
    private final Teams teams;
    private final TeamAssigner assigner;

    Delete(Teams teams, TeamAssigner assigner) {
      super("team_delete", OnTeam.class, Role.STAFF);
      this.teams = teams;
      this.assigner = assigner;
    }

    @Override
    public boolean allowedWhenFull() {
      return true;
    }

    record OnTeam(@NotNull String teamId) {}

    @Override
    protected Done handle(Commit commit, Participant sender, OnTeam arguments) {
      assigner.delete(commit, teams.seenBy(sender, arguments.teamId()));
      return DONE;
    }
  }

  @Singleton
  static final class Clear extends CommandHandler<CommandHandler.NoArguments> {
    private final Teams teams;
    private final TeamAssigner assigner;

    Clear(Teams teams, TeamAssigner assigner) {
      super("teams_clear", NoArguments.class, Role.STAFF);
      this.teams = teams;
      this.assigner = assigner;
    }

    @Override
    public boolean allowedWhenFull() {
      return true;
    }

    @Override
    protected Done handle(Commit commit, Participant sender, NoArguments none) {
      if (teams.setup(commit).teamCount > 0) {
        assigner.delete(commit, null);
      }
      return DONE;
    }
  }
}
