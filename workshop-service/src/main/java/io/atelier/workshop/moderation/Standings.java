package io.atelier.workshop.moderation;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.core.room.Preview;
import io.atelier.workshop.core.room.Standing;
import io.atelier.workshop.core.room.Workshop;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Tells people where they stand with a workshop. Each method needs a running transaction. */
@Singleton
public final class Standings {
  private final Participants participants;
  private final Sanctions sanctions;
  private final ModerationLog log;

  Standings(Participants participants, Sanctions sanctions, ModerationLog log) {
    this.participants = participants;
    this.sanctions = sanctions;
    this.log = log;
  }

  /** Empty for someone who has never had a seat. */
  public Optional<Standing> of(UUID workshopId, UUID userId) {
    List<Participant> rows = participants.allOfCaller(workshopId, userId);
    return Participants.inUse(rows).map(row -> of(row, rows));
  }

  /** Whether this user's seat was freed for one that they do not hold. */
  boolean wasMergedAway(UUID workshopId, UUID userId) {
    return Participants.inUse(participants.allOfCaller(workshopId, userId))
        .filter(Participant::isMerged)
        .isPresent();
  }

  /** What would keep this user, or a newcomer, from joining in this role. */
  public Preview.@Nullable Obstacle obstacle(Workshop workshop, Optional<UUID> userId, Role role) {
    Standing standing = userId.flatMap(id -> of(workshop.id, id)).orElse(null);
    if (standing == Standing.SEATED) {
      return null;
    }
    if (workshop.status.isFinal()) {
      return Preview.Obstacle.OVER;
    }
    if (standing == Standing.BANNED) {
      return Preview.Obstacle.BANNED;
    }
    if (workshop.locked) {
      return Preview.Obstacle.LOCKED;
    }
    return role == Role.ATTENDEE && workshop.isFull() ? Preview.Obstacle.FULL : null;
  }

  private Standing of(Participant participant, List<Participant> allTheirs) {
    if (participant.isSeated()) {
      return Standing.SEATED;
    }
    if (allTheirs.stream().anyMatch(row -> sanctions.has(row, Sanction.BAN))) {
      return Standing.BANNED;
    }
    return log.tookSeatOf(participant) ? Standing.REMOVED : Standing.LEFT;
  }
}
