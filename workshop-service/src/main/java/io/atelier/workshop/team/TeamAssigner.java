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
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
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
    List<UUID> people =
        inRandomOrder(
            commit,
            participants.seatedAttendeeIds(commit.workshop().id),
            userId -> userId,
            onlineOnly);
    int count = teamsFor(people.size(), size);
    if (count > Teams.MAX) {
      throw new Refusal(new TeamReasons.TeamSizeTooSmall(divideUp(people.size(), Teams.MAX)));
    }
    replace(commit, new Plan(count, Placement.AUTOMATIC, size, callUrlPattern), people);
    return count;
  }

  /** Replaces the teams with new ones, and deals these people into them. */
  void replace(Commit commit, Plan plan, List<UUID> people) {
    TeamSetup.Rules before = teams.setup(commit).rules();
    TeamSetup setup = teams.stored(commit);
    deleteTeams(commit, teams.ids(commit.workshop().id));
    setup.size = plan.size();
    setup.placement = plan.placement();
    setup.callUrlPattern = plan.callUrlPattern();
    List<Team> made = teams.add(commit, plan.count(), people.size(), plan.callUrlPattern());
    Map<UUID, UUID> teamByUser = new HashMap<>();
    for (int i = 0; i < people.size(); i++) {
      teamByUser.put(people.get(i), made.get(i % made.size()).id);
    }
    teams.emitRulesIfChanged(commit, before);
    replaced(commit, made, teamByUser);
  }

  /** Places those who have no team, and returns how many they were. */
  int fill(Commit commit) {
    List<Participant> people =
        inRandomOrder(
            commit,
            participants.seatedAttendeesWithoutTeam(commit.workshop().id),
            person -> person.userId,
            false);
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
    deleteTeams(commit, team == null ? teams.ids(commit.workshop().id) : Set.of(team.id));
    teams.emitRulesIfChanged(commit, before);
    if (team == null) {
      replaced(commit, List.of(), Map.of());
    } else {
      List<Participant> members = participants.inTeam(team.id);
      members.forEach(member -> member.teamId = null);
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
    Queue<Team> smallestFirst = new PriorityQueue<>(Team.SMALLEST_FIRST);
    smallestFirst.addAll(among);
    for (Participant person : people) {
      Team team = smallestFirst.remove();
      membership.move(person, team);
      smallestFirst.add(team);
    }
  }

  /** Those who are online come first, so that each team gets its share of them. */
  private <T> List<T> inRandomOrder(
      Commit commit, List<T> people, Function<T, UUID> userId, boolean onlineOnly) {
    Set<UUID> online =
        onlinePeople.among(commit.workshop().id, people.stream().map(userId).toList());
    List<T> shuffled = new ArrayList<>(people);
    Collections.shuffle(shuffled, ThreadLocalRandom.current());
    return shuffled.stream()
        .filter(person -> !onlineOnly || online.contains(userId.apply(person)))
        .sorted(Comparator.comparing(person -> !online.contains(userId.apply(person))))
        .toList();
  }

  /** The caller must take their members out of them, those who have left too. */
  private void deleteTeams(Commit commit, Set<UUID> ids) {
    observers.fire(new TeamsDeleting(commit, ids));
    teams.remove(commit, ids);
  }

  private void replaced(Commit commit, List<Team> made, Map<UUID, UUID> teamByUser) {
    commit.emitNewTeams(
        Audience.STAFF,
        new TeamEvents.Replaced(made.stream().map(Team::view).toList()),
        teamByUser);
    observers.fire(new TeamsChanged(commit));
  }
}
