package io.atelier.workshop.team;

import io.atelier.protocol.Audience;
import io.atelier.workshop.core.alarm.AlarmHandler;
import io.atelier.workshop.core.alarm.Alarms;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Joined;
import io.atelier.workshop.core.commit.Left;
import io.atelier.workshop.core.commit.RoleAssigned;
import io.atelier.workshop.core.room.Participant;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Every change of who is in which team, so that the counts stay true. The counts are told by an
 * alarm, since a rush into one large team would otherwise cost N x N.
 */
@Singleton
final class Membership implements AlarmHandler {
  /** Each socket that a round of events addresses looks at all of them, so a round stays short. */
  private static final int MAX_TOLD_AT_ONCE = 100;

  private final Teams teams;
  private final Alarms alarms;
  private final Event<TeamsChanged> teamsChanged;

  Membership(Teams teams, Alarms alarms, Event<TeamsChanged> teamsChanged) {
    this.teams = teams;
    this.alarms = alarms;
    this.teamsChanged = teamsChanged;
  }

  /** Puts seated attendees in a team, or in none. Those who move get a new snapshot. */
  void assign(Commit commit, List<Participant> people, @Nullable Team team) {
    UUID teamId = team == null ? null : team.id;
    List<Participant> moved =
        people.stream().filter(person -> !Objects.equals(person.teamId, teamId)).toList();
    if (!moved.isEmpty()) {
      moved.forEach(person -> move(person, team));
      commit.emitViewChange(
          Audience.STAFF,
          new TeamEvents.Assigned(teamId, moved.stream().map(person -> person.userId).toList()),
          moved);
      changed(commit);
    }
  }

  /** The caller must emit a view change for the person, and call {@link #changed}. */
  void move(Participant person, @Nullable Team team) {
    if (person.teamId != null) {
      count(teams.of(person), -1);
    }
    person.teamId = team == null ? null : team.id;
    if (team != null) {
      count(team, 1);
    }
  }

  void changed(Commit commit) {
    alarms.soon(commit, kind(), "");
    teamsChanged.fire(new TeamsChanged(commit));
  }

  /**
   * The smallest team. A new one is opened only once all are over their size, so that the first few
   * latecomers have company.
   */
  Team forLatecomer(Commit commit) {
    TeamSetup setup = teams.setup(commit);
    Team smallest = teams.smallest(commit);
    if (setup.size == null || smallest.memberCount <= setup.size || setup.teamCount >= Teams.MAX) {
      return smallest;
    }
    Team opened = teams.add(commit, 1, 0, setup.callUrlPattern).get(0);
    commit.emit(Audience.STAFF, new TeamEvents.Added(List.of(opened.view())));
    return opened;
  }

  /** Someone who left keeps their team's id, and is a member again on their return. */
  void joined(@Observes Joined joined) {
    Commit commit = joined.commit();
    Participant person = joined.participant();
    if (person.teamId != null) {
      count(teams.of(person), 1);
      changed(commit);
    } else if (!person.role.isStaff() && place(commit, person) && person.viewSince > 0) {
      // A newcomer has no view to replace. One who returns must not resume the view that they had.
      person.viewSince = commit.nextSeq();
    }
  }

  void left(@Observes Left left) {
    if (left.participant().teamId != null) {
      count(teams.of(left.participant()), -1);
      changed(left.commit());
    }
  }

  /** Staff see every team, and are in none. The new role brings the new snapshot. */
  void roleAssigned(@Observes RoleAssigned set) {
    Participant person = set.participant();
    if (!person.role.isStaff()) {
      place(set.commit(), person);
    } else if (person.teamId != null) {
      move(person, null);
      changed(set.commit());
    }
  }

  @Override
  public String kind() {
    return "teams";
  }

  @Override
  public void ring(Commit commit, String key) {
    List<Team> untold = teams.untold(commit.workshop().id, MAX_TOLD_AT_ONCE);
    untold.forEach(
        team -> commit.emit(team.audience(), new TeamEvents.Updated(team.publishCount())));
    if (untold.size() == MAX_TOLD_AT_ONCE) {
      alarms.soon(commit, kind(), key);
    }
  }

  /** Says whether the rules gave them a team. */
  private boolean place(Commit commit, Participant latecomer) {
    TeamSetup setup = teams.setup(commit);
    if (setup.teamCount == 0 || setup.placement != Placement.AUTOMATIC) {
      return false;
    }
    move(latecomer, forLatecomer(commit));
    changed(commit);
    return true;
  }

  private static void count(Team team, int change) {
    team.memberCount += change;
    team.untold = true;
  }
}
