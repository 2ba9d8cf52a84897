package io.atelier.workshop.core.commit;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.core.room.Workshop;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;

/** Every change of who sits in a workshop, so that its count of attendees stays true. */
@Singleton
public final class Seating {
  private final Participants participants;

  private final StorageQuota storage;
  private final Event<Object> observers;

  Seating(Participants participants, StorageQuota storage, Event<Object> observers) {
    this.participants = participants;
    this.storage = storage;
    this.observers = observers;
  }

  /** Gives a new workshop, which nobody else can see yet, its first instructor. */
  public Participant seatFirstInstructor(Workshop workshop, User user) {
    Participant instructor = newParticipant(workshop, user, workshop.createdAt);
    instructor.role = Role.INSTRUCTOR;
    participants.persist(instructor);
    return instructor;
  }

  /** Refuses unless this user, who has no seat, can have one. */
  public void requireMayJoin(Commit commit, UUID userId, Role role) {
    requireNotBarred(commit, userId);
    if (role == Role.ATTENDEE) {
      requireFreeSeat(commit.workshop());
    }
  }

  /** As {@link #requireMayJoin}, however full the room is. */
  public void requireNotBarred(Commit commit, UUID userId) {
    commit.workshop().requireOpen();
    observers.fire(new Joining(commit, userId));
  }

  private static void requireFreeSeat(Workshop workshop) {
    workshop.requireOpen();
    if (workshop.isFull()) {
      throw new Refusal(new CommitReasons.WorkshopFull());
    }
  }

  /** Seats the user, unless they have a seat. It emits nothing: rooms are large. */
  public Participant seat(Commit commit, User user, Role offered) {
    Optional<Participant> earlier = commit.ofCaller(user.id);
    if (earlier.filter(Participant::isSeated).isPresent()) {
      return earlier.get();
    }
    Role role = earlier.map(former -> roleOnReturn(former, offered)).orElse(offered);
    requireMayJoin(commit, user.id, role);
    earlier.ifPresent(storage::requireMayReturn);
    return take(commit, user, role, earlier);
  }

  /** For the admin: no lock, ban or end of the workshop stands in the way. */
  public void appointInstructor(Commit commit, User user) {
    Optional<Participant> earlier = commit.ofCaller(user.id);
    if (earlier.filter(Participant::isSeated).isPresent()) {
      setRole(commit, earlier.get(), Role.INSTRUCTOR);
    } else {
      take(commit, user, Role.INSTRUCTOR, earlier);
    }
  }

  private Participant take(Commit commit, User user, Role role, Optional<Participant> earlier) {
    Participant participant =
        earlier.orElseGet(() -> newParticipant(commit.workshop(), user, commit.now()));
    participant.rename(user.name);
    participant.role = role;
    participant.leftAt = null;
    participant.mergedInto = null;
    if (earlier.isEmpty()) {
      commit.add(participant);
    }
    if (role == Role.ATTENDEE) {
      commit.workshop().attendeeCount++;
    } else {
      participant.teamId = null;
    }
    observers.fire(new Joined(commit, participant));
    return participant;
  }

  private Role roleOnReturn(Participant former, Role offered) {
    AtomicReference<Role> role = new AtomicReference<>(offered);
    if (former.role.isStaff() && !offered.isStaff()) {
      observers.fire(new Returning(former, role::set));
    }
    return requireNonNull(role.get());
  }

  /** What they have written keeps the name that it was written under. */
  public void rename(Commit commit, Participant participant, String name) {
    if (!participant.name.equals(name)) {
      participant.rename(name);
      commit.emitViewChange(
          Audience.ofUser(participant.userId).and(Role.STAFF),
          new SeatingEvents.Renamed(participant.userId, name),
          List.of(participant));
    }
  }

  public void retag(Commit commit, Participant participant, List<String> tags) {
    List<String> before = participant.tags();
    participant.retag(tags);
    if (!participant.tags().equals(before)) {
      emitTags(commit, participant);
    }
  }

  /** Has each socket in this seat admitted anew, which closes those that have lost their right. */
  public void admitAgain(Commit commit, UUID seatUserId) {
    commit
        .participant(seatUserId)
        .filter(Participant::isSeated)
        .ifPresent(seat -> emitTags(commit, seat));
  }

  private static void emitTags(Commit commit, Participant participant) {
    commit.emitViewChange(
        Audience.ofUser(participant.userId).and(Role.STAFF),
        new SeatingEvents.TagsChanged(participant.userId, participant.tags()),
        List.of(participant));
  }

  public boolean isLastInstructor(Participant participant) {
    return participant.role == Role.INSTRUCTOR
        && participants.countSeated(participant.workshopId, Role.INSTRUCTOR) == 1;
  }

  public void setRole(Commit commit, Participant participant, Role role) {
    if (participant.role == role) {
      return;
    }
    if (role == Role.ATTENDEE) {
      requireFreeSeat(commit.workshop());
    }
    vacate(commit, participant);
    if (participant.role.isStaff() && !role.isStaff()) {
      // What they stored as staff may be more than an attendee's whole quota.
      participant.storedBytes = 0;
    }
    participant.role = role;
    if (role == Role.ATTENDEE) {
      commit.workshop().attendeeCount++;
    }
    commit.emitViewChange(
        Audience.EVERYONE,
        new SeatingEvents.RoleChanged(participant.userId, role),
        List.of(participant));
    observers.fire(new RoleAssigned(commit, participant));
  }

  /** Frees the seat, which closes the participant's sockets. */
  public void unseat(Commit commit, Participant participant) {
    vacate(commit, participant);
    participant.leftAt = commit.now();
    commit.emitViewChange(
        Audience.ofUsers(Set.of(participant.userId.toString())).and(Role.STAFF),
        new SeatingEvents.ParticipantLeft(participant.userId),
        List.of(participant));
    observers.fire(new Left(commit, participant));
  }

  /** Frees the other seat, and leaves one person, who gets a new snapshot with the work of both. */
  public void merge(Commit commit, Participant kept, Participant other) {
    if (other.isSeated()) {
      unseat(commit, other);
    }
    kept.mergedInto = null;
    other.mergedInto = kept.userId;
    if (other.joinedAt.isBefore(kept.joinedAt)) {
      kept.joinedAt = other.joinedAt;
    }
    if (kept.tags().isEmpty()) {
      kept.retag(other.tags());
    }
    // The observers rewrite rows that snapshots show, so none that was built before may be used.
    commit.logEdited();
    emitTags(commit, kept);
  }

  private void vacate(Commit commit, Participant participant) {
    if (isLastInstructor(participant)) {
      throw new Refusal(new CommitReasons.LastInstructor());
    }
    if (participant.role == Role.ATTENDEE) {
      commit.workshop().attendeeCount--;
    }
  }

  private static Participant newParticipant(Workshop workshop, User user, Instant now) {
    Participant participant = new Participant();
    participant.id = UUID.randomUUID();
    participant.workshopId = workshop.id;
    participant.userId = user.id;
    participant.rename(user.name);
    participant.joinedAt = now;
    participant.commandsPaidUntil = now;
    return participant;
  }
}
