package io.atelier.workshop.team;

import io.atelier.protocol.Audience;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.room.Participant;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Puts people in teams that are known only by name, as on a roster. */
@Singleton
public final class NamedTeams {
  public static final int MAX = Teams.MAX;

  private final Teams teams;
  private final Membership membership;

  NamedTeams(Teams teams, Membership membership) {
    this.teams = teams;
    this.membership = membership;
  }

  /** A bare number N means "Team N". A missing team is made, unless there are too many. */
  public void put(Commit commit, Participant attendee, String given) {
    String name = given.matches("[0-9]{1,4}") ? "Team " + given : given;
    Optional<Team> team = teams.called(commit.workshop().id, name);
    if (team.isPresent() || teams.setup(commit).teamCount < MAX) {
      membership.assign(commit, List.of(attendee), team.orElseGet(() -> make(commit, name)));
    }
  }

  /** The first one turns automatic placement off, so that nobody lands in someone else's team. */
  private Team make(Commit commit, String name) {
    TeamSetup setup = teams.stored(commit);
    TeamSetup.Rules before = setup.rules();
    if (setup.teamCount == 0) {
      setup.placement = Placement.MANUAL;
    }
    Team team = teams.add(commit, 1, 0, setup.callUrlPattern).get(0);
    team.rename(name);
    teams.emitRulesIfChanged(commit, before);
    commit.emit(Audience.STAFF, new TeamEvents.Added(List.of(team.view())));
    return team;
  }
}
