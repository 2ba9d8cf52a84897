package io.atelier.workshop.roster;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.alarm.AlarmHandler;
import io.atelier.workshop.core.alarm.Alarms;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Seating;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.identity.Users;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.roster.file.Person;
import io.atelier.workshop.team.NamedTeams;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;

/** Gives a participant what their entry says: when they join, and by an alarm after an import. */
@Singleton
final class RosterSync implements AlarmHandler {
  /** Each may get a new snapshot, so a large import reaches a live room in rounds. */
  private static final int MAX_AT_ONCE = 100;

  private final Entries entries;
  private final Grants grants;
  private final Seating seating;
  private final NamedTeams teams;
  private final Users users;
  private final Alarms alarms;

  RosterSync(
      Entries entries,
      Grants grants,
      Seating seating,
      NamedTeams teams,
      Users users,
      Alarms alarms) {
    this.entries = entries;
    this.grants = grants;
    this.seating = seating;
    this.teams = teams;
    this.users = users;
    this.alarms = alarms;
  }

  /** It never refuses. What staff have changed stands until that same part of the entry changes. */
  void apply(Commit commit, Entry entry, Participant participant) {
    Person person = entry.person();
    Person before = grants.lastFor(entry);
    User user = users.signedIn(participant.userId);
    if (person.name() != null && !person.name().equals(before.name()) && user.isGuest()) {
      user.name = person.name();
      seating.rename(commit, participant, person.name());
    }
    try {
      if (person.role() != before.role()) {
        seating.setRole(commit, participant, person.role());
      }
    } catch (Refusal lastInstructorOrFull) {
      // They keep their role, as they would if an instructor had tried this by hand.
    }
    if (!person.tags().equals(before.tags())) {
      seating.retag(commit, participant, person.tags());
    }
    boolean placeAgain =
        person.role() != before.role() || !Objects.equals(person.team(), before.team());
    if (placeAgain && person.team() != null && !participant.role.isStaff()) {
      teams.put(commit, participant, person.team());
    }
    entries.applied(entry, participant.userId);
    grants.record(entry, participant.userId);
  }

  @Override
  public String kind() {
    return "roster";
  }

  @Override
  public void ring(Commit commit, String key) {
    if (commit.workshop().status.isFinal()) {
      return;
    }
    List<Entry> changed = entries.pending(commit.workshop().id, MAX_AT_ONCE);
    changed.forEach(entry -> apply(commit, entry, commit.actor(requireNonNull(entry.userId()))));
    if (entries.anyPending(commit.workshop().id)) {
      alarms.soon(commit, kind(), key);
    }
  }
}
