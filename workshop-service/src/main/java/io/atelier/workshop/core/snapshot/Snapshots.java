package io.atelier.workshop.core.snapshot;

import io.atelier.protocol.internal.Admissions;
import io.atelier.workshop.core.room.Seat;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.snapshot.SnapshotBatch.Wanted;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Builds snapshots. Each method needs a transaction that sees the database at one moment. */
@Singleton
final class Snapshots {
  private final List<SnapshotSection<?>> sections;
  private final SharedParts sharedParts;

  Snapshots(@All List<SnapshotSection<?>> sections, SharedParts sharedParts) {
    this.sections = sections.stream().sorted(Comparator.comparing(SnapshotSection::name)).toList();
    this.sharedParts = sharedParts;
  }

  SnapshotBatch batch(Workshop workshop, List<Wanted> wanted) {
    return new SnapshotBatch(workshop, sections, sharedParts, wanted);
  }

  /** The finished, whole frame for one participant. */
  String frame(Seat seat) {
    Wanted wanted = new Wanted(seat.participant().viewer(), false, null);
    SnapshotBatch batch = batch(seat.workshop(), List.of(wanted));
    return batch.take(wanted).stream()
        .map(index -> batch.parts().get(index).text())
        .collect(
            Collectors.joining(
                ",", Admissions.frameStart(seat.workshop().headSeq, false), Admissions.FRAME_END));
  }

  /**
   * Whether the events after this one, as the participant may see them today, are the whole story.
   */
  static boolean canFollowOn(Seat seat, long after) {
    return after >= seat.participant().viewSince && after <= seat.workshop().headSeq;
  }
}
