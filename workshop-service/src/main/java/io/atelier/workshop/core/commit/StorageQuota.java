package io.atelier.workshop.core.commit;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.atelier.protocol.internal.LoggedEvent;
import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.http.LimitRefusals;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Workshop;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;

/**
 * Bounds what one person stores in a workshop, and what its attendees and its staff store, each as
 * a group. Deleting gives nothing back: the log and the lists keep their rows, and posting and
 * deleting in turn would have no end.
 */
@Singleton
final class StorageQuota {
  private static final int USER_ID_BYTES = 40;

  private final Settings.Quotas quotas;
  private final LimitRefusals personFull;
  private final LimitRefusals workshopFull;

  StorageQuota(Settings settings, MeterRegistry meters) {
    quotas = settings.quotas();
    personFull = new LimitRefusals("person_storage", meters);
    workshopFull = new LimitRefusals("workshop_storage", meters);
  }

  void require(Workshop workshop, Participant sender, Cost cost) {
    if (cost.allowedWhenFull()) {
      return;
    }
    long own =
        (sender.role.isStaff() ? quotas.staffStorage() : quotas.attendeeStorage()).asLongValue();
    if (sender.storedBytes >= own) {
      throw personFull.refuse(new CommitReasons.PersonStorageFull(own));
    }
    double share =
        cost.countsAsStaff(sender)
            ? shareOf(workshop.staffBytes, quotas.allStaffStorage().asLongValue())
            : shareOf(workshop.attendeeBytes, quotas.allAttendeesStorage().asLongValue());
    if (sender.storedBytes >= own * share) {
      throw workshopFull.refuse(new CommitReasons.WorkshopStorageFull());
    }
  }

  /**
   * How much of their own quota a person may use. It falls once the group has used half of its
   * quota, so those who stored most stop first, and each new guest of a flood can add less than the
   * last.
   */
  static double shareOf(long groupBytes, long groupQuota) {
    if (groupBytes >= groupQuota) {
      return 0;
    }
    double left = Math.min(1, 2.0 * (groupQuota - groupBytes) / groupQuota);
    return left * left;
  }

  /** Leaving is logged and never refused, so leaving and returning in turn must end here. */
  void requireMayReturn(Participant former) {
    long own = quotas.attendeeStorage().asLongValue();
    if (!former.role.isStaff() && former.storedBytes / 2 >= own) {
      throw personFull.refuse(new CommitReasons.PersonStorageFull(own));
    }
  }

  static void add(Workshop workshop, Participant sender, Cost cost, List<LoggedEvent> events) {
    long bytes = cost.bytes() + bytesOf(events);
    sender.storedBytes += bytes;
    if (cost.countsAsStaff(sender)) {
      workshop.staffBytes += bytes;
    } else {
      workshop.attendeeBytes += bytes;
    }
  }

  /** For events without a sender, such as tallies. Attendees cause most, so staff pay for none. */
  static void addUnsent(Workshop workshop, List<LoggedEvent> events) {
    workshop.attendeeBytes += bytesOf(events);
  }

  static long bytesOf(List<LoggedEvent> events) {
    long bytes = 0;
    for (LoggedEvent event : events) {
      long named = (long) event.viewChanges().size() + event.audience().userIds().size();
      bytes += Cost.ROW_BYTES + event.frame().getBytes(UTF_8).length + named * USER_ID_BYTES;
    }
    return bytes;
  }

  /** Moves the count, so that merging the same two again adds nothing. */
  void merged(@Observes SeatsMerged merged) {
    merged.kept().storedBytes += merged.other().storedBytes;
    merged.other().storedBytes = 0;
  }
}
