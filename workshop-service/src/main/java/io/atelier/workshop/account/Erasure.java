package io.atelier.workshop.account;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Refusal;
import io.atelier.workshop.carryover.EarlierGuests;
import io.atelier.workshop.core.alarm.AlarmHandler;
import io.atelier.workshop.core.alarm.Alarms;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Erasing;
import io.atelier.workshop.core.commit.Seating;
import io.atelier.workshop.core.identity.SignIns;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.identity.Users;
import io.atelier.workshop.core.job.Jobs;
import io.atelier.workshop.core.log.EventLog;
import io.atelier.workshop.core.room.HeldSeats;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.core.room.UserSeats;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.UUID;

/**
 * Deletes an account. The account goes in one transaction, which also sets an alarm in each of its
 * workshops. There the name goes from the tables at once, and from the log a stretch at a time.
 */
@Singleton
final class Erasure implements AlarmHandler {

  private final Users users;
  private final SignIns signIns;
  private final LinkTokens linkTokens;
  private final Seating seating;
  private final EventLog log;
  private final Alarms alarms;
  private final Jobs jobs;
  private final Event<Erasing> observers;
  private final Clock clock;
  private final UserSeats seats;
  private final HeldSeats heldSeats;
  private final EarlierGuests earlierGuests;
  private final KnownSources knownSources;
  private final Participants participants;

  Erasure(
      Users users,
      SignIns signIns,
      LinkTokens linkTokens,
      Seating seating,
      EventLog log,
      Alarms alarms,
      Jobs jobs,
      Event<Erasing> observers,
      Clock clock,
      UserSeats seats,
      HeldSeats heldSeats,
      EarlierGuests earlierGuests,
      KnownSources knownSources,
      Participants participants) {
    this.users = users;
    this.signIns = signIns;
    this.linkTokens = linkTokens;
    this.seating = seating;
    this.log = log;
    this.alarms = alarms;
    this.jobs = jobs;
    this.observers = observers;
    this.clock = clock;
    this.seats = seats;
    this.heldSeats = heldSeats;
    this.earlierGuests = earlierGuests;
    this.knownSources = knownSources;
    this.participants = participants;
  }

  /** Needs a running transaction. */
  void begin(UUID userId) {
    User user = users.locked(userId);
    if (user.admin) {
      throw new Refusal(new AccountReasons.AdminCannotBeDeleted());
    }
    requireNobodyDependsOn(userId);
    seats.guestsWithNoOtherSeat(userId).forEach(guestId -> erase(users.locked(guestId)));
    erase(user);
    for (Participants.Key seat : seats.everJoined(userId)) {
      heldSeats.release(seat.workshopId(), seat.userId());
      alarms.soonIn(seat.workshopId(), kind(), seat.userId().toString(), clock.instant());
    }
  }

  private void erase(User user) {
    user.name = User.ERASED_NAME;
    user.email = null;
    user.emailKey = null;
    user.passwordHash = null;
    user.ssoIssuer = null;
    user.ssoSubject = null;
    user.disabled = true;
    linkTokens.revokeAll(user.id);
    signIns.endAll(user.id);
    earlierGuests.forget(user.id);
    knownSources.forget(user.id);
    jobs.eraseAbout(user.id);
  }

  @Override
  public String kind() {
    return "erasure";
  }

  /** The key is the user's id. Later ones add how far the log is done, and how far it must be. */
  @Override
  public void ring(Commit commit, String key) {
    String[] parts = key.split(" ", -1);
    UUID userId = UUID.fromString(parts[0]);
    if (parts.length == 1) {
      leave(commit, userId);
      return;
    }
    long reached = log.erasePerson(commit.workshop().id, userId, Long.parseLong(parts[1]));
    if (reached < Long.parseLong(parts[2])) {
      alarms.at(commit, kind(), parts[0] + " " + reached + " " + parts[2], commit.now());
    } else {
      commit.logEdited();
      commit.emit(Audience.EVERYONE, new AccountEvents.PersonErased(userId));
    }
  }

  private void leave(Commit commit, UUID userId) {
    Participant person = commit.targetOrFormer(userId.toString());
    UUID workshopId = commit.workshop().id;
    if (!participants.anySeatedBesides(workshopId, userId)) {
      commit.deleteWorkshop();
      return;
    }
    if (person.isSeated()
        && !commit.workshop().status.isFinal()
        && !seating.isLastInstructor(person)) {
      seating.unseat(commit, person);
    }
    person.rename(User.ERASED_NAME);
    person.retag(List.of());
    // Others may have held a seat that stays taken.
    seating.admitAgain(commit, userId);
    observers.fire(new Erasing(commit, userId));
    // Earlier changes of this commit may have the name in events that are not in the log yet.
    alarms.at(commit, kind(), userId + " 0 " + commit.nextSeq(), commit.now());
  }

  private void requireNobodyDependsOn(UUID userId) {
    seats
        .titleWhereOnlyInstructor(userId)
        .ifPresent(
            title -> {
              throw new Refusal(new AccountReasons.OnlyInstructorOfWorkshop(title));
            });
  }
}
