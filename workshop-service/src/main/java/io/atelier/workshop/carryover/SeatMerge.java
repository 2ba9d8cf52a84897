package io.atelier.workshop.carryover;

import io.atelier.workshop.core.alarm.AlarmHandler;
import io.atelier.workshop.core.alarm.Alarms;
import io.atelier.workshop.core.commit.Change;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.GroupCommit;
import io.atelier.workshop.core.commit.Seating;
import io.atelier.workshop.core.commit.SeatsMerged;
import io.atelier.workshop.core.room.Participant;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;

/**
 * Leaves one seat to someone who has come to have several in one workshop. It is safe to repeat.
 */
@Singleton
final class SeatMerge implements AlarmHandler {
  private final Seating seating;
  private final GroupCommit groupCommit;
  private final Alarms alarms;
  private final Event<SeatsMerged> observers;
  private final Clock clock;

  SeatMerge(
      Seating seating,
      GroupCommit groupCommit,
      Alarms alarms,
      Event<SeatsMerged> observers,
      Clock clock) {
    this.seating = seating;
    this.groupCommit = groupCommit;
    this.alarms = alarms;
    this.observers = observers;
    this.clock = clock;
  }

  /** In the running transaction, so that it happens even if {@link #attempt} does not. */
  void schedule(List<UUID> workshopIds, UUID holderId) {
    workshopIds.forEach(id -> alarms.soonIn(id, kind(), holderId.toString(), clock.instant()));
  }

  /**
   * Blocks, so that the person's next request finds their one seat. A failure is left to the alarm.
   */
  void attempt(List<UUID> workshopIds, UUID holderId) {
    Change<Boolean> change =
        commit -> {
          merge(commit, holderId);
          return true;
        };
    CompletableFuture.allOf(
            workshopIds.stream()
                .map(id -> groupCommit.submit(id, change).exceptionally(failure -> false))
                .toArray(CompletableFuture[]::new))
        .join();
  }

  @Override
  public String kind() {
    return "seat_merge";
  }

  @Override
  public void ring(Commit commit, String key) {
    merge(commit, UUID.fromString(key));
  }

  /** A workshop that is over stays as it was. */
  void merge(Commit commit, UUID holderId) {
    List<Participant> rows = commit.allOfCaller(holderId);
    if (rows.size() < 2 || commit.workshop().status.isFinal()) {
      return;
    }
    // Of equals the first stays, which is the holder's own.
    Participant kept =
        rows.stream().reduce((best, next) -> rank(next) > rank(best) ? next : best).orElseThrow();
    for (Participant other : rows) {
      if (!other.userId.equals(kept.userId)) {
        seating.merge(commit, kept, other);
        observers.fire(new SeatsMerged(commit, kept, other, kept.userId.equals(holderId)));
      }
    }
  }

  /** The higher role counts most, and then whether any command was sent from the seat. */
  private static int rank(Participant row) {
    if (!row.isSeated()) {
      return row.isMerged() ? -1 : 0;
    }
    return switch (row.role) {
      case INSTRUCTOR -> 4;
      case MODERATOR -> 3;
      case ATTENDEE -> row.commandsPaidUntil.isAfter(row.joinedAt) ? 2 : 1;
    };
  }
}
