package io.atelier.workshop.core.room;

import java.util.UUID;

/** The counters of a workshop's row that tell whether something read from it may have changed. */
public record RoomVersion(UUID workshopId, long headSeq, long blankedAt, int rewrites) {
  public static RoomVersion of(Workshop workshop) {
    return new RoomVersion(workshop.id, workshop.headSeq, workshop.blankedAt, workshop.rewrites);
  }

  public boolean hasDeletionsOf(RoomVersion other) {
    return blankedAt >= other.blankedAt && rewrites >= other.rewrites;
  }
}
