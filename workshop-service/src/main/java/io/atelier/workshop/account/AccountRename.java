package io.atelier.workshop.account;

import io.atelier.workshop.core.alarm.AlarmHandler;
import io.atelier.workshop.core.alarm.Alarms;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Seating;
import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.identity.Users;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.UserSeats;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.UUID;

/** Changes a user's name. Their workshops follow by an alarm each, whichever replica dies. */
@Singleton
final class AccountRename implements AlarmHandler {
  private final Users users;
  private final Seating seating;
  private final Alarms alarms;
  private final Clock clock;
  private final UserSeats seats;

  AccountRename(Users users, Seating seating, Alarms alarms, Clock clock, UserSeats seats) {
    this.users = users;
    this.seating = seating;
    this.alarms = alarms;
    this.clock = clock;
    this.seats = seats;
  }

  /** Needs a running transaction. */
  User rename(UUID userId, String name) {
    User user = users.locked(userId);
    if (user.disabled) {
      throw CurrentCaller.signInFirst();
    }
    user.name = name;
    seats
        .openUnderOtherName(userId, name)
        .forEach(
            workshopId -> alarms.soonIn(workshopId, kind(), userId.toString(), clock.instant()));
    return user;
  }

  @Override
  public String kind() {
    return "rename";
  }

  @Override
  public void ring(Commit commit, String key) {
    UUID userId = UUID.fromString(key);
    commit
        .ofCaller(userId)
        .filter(Participant::isSeated)
        .ifPresent(person -> seating.rename(commit, person, users.signedIn(userId).name));
  }
}
