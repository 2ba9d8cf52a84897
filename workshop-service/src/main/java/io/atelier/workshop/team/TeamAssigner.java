package io.atelier.workshop.team;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.presence.OnlinePeople;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Changes all the teams at once. However many people move, that makes one event. */
@Singleton
final class TeamAssigner {
  private final Teams teams;
  private final Membership membership;
  private final Breakout breakout;
  private final Participants participants;
  private final OnlinePeople onlinePeople;
  private final Event<Object> observers;

  TeamAssigner(
      Teams teams,
      Membership membership,
      Breakout breakout,
      Participants participants,
      OnlinePeople onlinePeople,
      Event<Object> observers) {
    this.teams = teams;
    this.membership = membership;
    this.breakout = breakout;
    this.participants = participants;
    this.onlinePeople = onlinePeople;
    this.observers = observers;
  }

  record Plan(
      int count, Placement placement, @Nullable Integer size, @Nullable String callUrlPattern) {}

  /** Replaces the teams with random ones, and returns how many there are. */
  int shuffle(Commit commit, int size, boolean onlineOnly, @Nullable String callUrlPattern) {
    List<Participant> people =
        inRandomOrder(commit, participants.seatedAttendees(commit.workshop().id), onlineOnly);
    int count = teamsFor(people.size(), size);
    if (count > Teams.MAX) {
      throw new Refusal(new TeamReasons.TeamSizeTooSmall(divideUp(people.size(), Teams.MAX)));
    }
    replace(commit, new Plan(count, Placement.AUTOMATIC, size, callUrlPattern), people);
    return count;
  }

  /** Replaces the teams with new ones, and deals these people into them. */
  void replace(Commit commit, Plan plan, List<Participant> people) {
    TeamSetup.Rules before = teams.setup(commit).rules();
    TeamSetup setup = teams.stored(commit);
    Set<Participant> moved = new HashSet<>(deleteTeams(commit, setup, null));
    setup.size = plan.size();
    setup.placement = plan.placement();
    setup.callUrlPattern = plan.callUrlPattern();
    List<Team> made = teams.add(setup, plan.count(), plan.callUrlPattern());
    distribute(people, made);
    moved.addAll(people);
    teams.emitRulesIfChanged(commit, before);
    replaced(commit, made, moved);
  }

  /** Places those who have no team, and returns how many they were. */
  int fill(Commit commit) {
    List<Participant> people =
        inRandomOrder(commit, participants.seatedAttendeesWithoutTeam(commit.workshop().id), false);
    if (!people.isEmpty()) {
      distribute(people, teams.all(commit.workshop().id));
      commit.emitViewChange(Audience.STAFF, new TeamEvents.Filled(people.size()), people);
      membership.changed(commit);
    }
    return people.size();
  }

  /** Deletes one team, or else all. */
  void delete(Commit commit, @Nullable Team team) {
    TeamSetup.Rules before = teams.setup(commit).rules();
    TeamSetup setup = teams.stored(commit);
    List<Participant> members = deleteTeams(commit, setup, team);
    teams.emitRulesIfChanged(commit, before);
    if (team == null) {
      replaced(commit, List.of(), members);
    } else {
      commit.emitViewChange(Audience.STAFF, new TeamEvents.Deleted(team.id), members);
      observers.fire(new TeamsChanged(commit));
    }
    if (setup.teamCount == 0) {
      breakout.recall(commit);
    }
  }

  /** Enough that none is over the size, except that an odd one out joins a pair. */
  static int teamsFor(int people, int size) {
    return Math.max(1, Math.min(divideUp(people, size), people / 2));
  }

  private static int divideUp(int dividend, int divisor) {
    return (dividend + divisor - 1) / divisor;
  }

  private void distribute(List<Participant> people, List<Team> among) {
    Queue<Team> smallestFirst =
        new PriorityQueue<>(
            Comparator.<Team>comparingInt(team -> team.memberCount)
                .thenComparingInt(team -> team.number));
    smallestFirst.addAll(among);
    for (Participant person : people) {
      Team team = smallestFirst.remove();
      membership.move(person, team);
      smallestFirst.add(team);
    }
  }

  /** Those who are online come first, so that each team gets its share of them. */
  private List<Participant> inRandomOrder(
      Commit commit, List<Participant> people, boolean onlineOnly) {
    Set<UUID> online =
        onlinePeople.among(
            commit.workshop().id, people.stream().map(person -> person.userId).toList());
    List<Participant> shuffled = new ArrayList<>(people);
    Collections.shuffle(shuffled, ThreadLocalRandom.current());
    return shuffled.stream()
        .filter(person -> !onlineOnly || online.contains(person.userId))
        .sorted(Comparator.comparing(person -> !online.contains(person.userId)))
        .toList();
  }

  /** Deletes one team or all, and returns their members, those who have left too. */
  private List<Participant> deleteTeams(Commit commit, TeamSetup setup, @Nullable Team only) {
    UUID workshopId = commit.workshop().id;
    List<Team> gone = only == null ? teams.all(workshopId) : List.of(only);
    List<Participant> members =
        only == null ? participants.inAnyTeam(workshopId) : participants.inTeam(only.id);
    Set<UUID> ids = gone.stream().map(Team::id).collect(Collectors.toSet());
    observers.fire(new TeamsDeleting(commit, ids));
    teams.remove(setup, gone);
    members.forEach(member -> member.teamId = null);
    return members;
  }

  private void replaced(Commit commit, List<Team> made, Collection<Participant> moved) {
    commit.emitViewChange(
        Audience.STAFF,
        new TeamEvents.Replaced(made.stream().map(Team::publishCount).toList()),
        moved);
    observers.fire(new TeamsChanged(commit));
  }
}
