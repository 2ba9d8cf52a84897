package io.atelier.workshop.carryover;

import io.atelier.workshop.core.alarm.AlarmHandler;
import io.atelier.workshop.core.alarm.Alarms;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Seating;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.UUID;

/** Closes the sockets of those who held a seat and no longer do. Their sign-ins are still valid. */
@Singleton
final class EndedHolds implements AlarmHandler {
  private final Seating seating;
  private final Alarms alarms;
  private final Clock clock;

  EndedHolds(Seating seating, Alarms alarms, Clock clock) {
    this.seating = seating;
    this.alarms = alarms;
    this.clock = clock;
  }

  /** In the running transaction, for holds that ended outside those workshops' commits. */
  void schedule(List<UUID> workshopIds, UUID seatUserId) {
    workshopIds.forEach(id -> alarms.soonIn(id, kind(), seatUserId.toString(), clock.instant()));
  }

  @Override
  public String kind() {
    return "hold_ended";
  }

  @Override
  public void ring(Commit commit, String key) {
    seating.admitAgain(commit, UUID.fromString(key));
  }
}
