package io.atelier.workshop.moderation;

import io.atelier.protocol.Audience;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Seating;
import io.atelier.workshop.core.commit.SeatsMerged;
import io.atelier.workshop.core.room.Participant;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;

/** Keeps a mute or a ban on someone who goes on in another seat. */
@Singleton
final class MergedSanctions {
  private final Sanctions sanctions;
  private final Seating seating;

  MergedSanctions(Sanctions sanctions, Seating seating) {
    this.sanctions = sanctions;
    this.seating = seating;
  }

  void follow(@Observes SeatsMerged merged) {
    Commit commit = merged.commit();
    Participant kept = merged.kept();
    if (kept.role.isStaff()) {
      return;
    }
    sanctions.moveAuthorMutes(merged.other(), kept);
    sanctions.copyNamed(commit, Sanction.MUTE, merged.other(), kept);
    sanctions.copyNamed(commit, Sanction.BAN, merged.other(), kept);
    for (Participant each : List.of(kept, merged.other())) {
      each.muted = sanctions.has(each, Sanction.MUTE);
      // Even if nothing changed, or a hole in the seq would give a muted author away.
      commit.emit(Audience.ofUser(each.userId), new ModerationEvents.MuteChanged(each.muted));
    }
    if (kept.isSeated() && sanctions.has(kept, Sanction.BAN)) {
      seating.unseat(commit, kept);
    }
  }
}
