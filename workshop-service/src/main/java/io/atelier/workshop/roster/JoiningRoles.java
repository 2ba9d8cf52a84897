package io.atelier.workshop.roster;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.commit.Returning;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.moderation.ModerationLog;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** The role in which someone on the roster takes a seat. It needs a running transaction. */
@Singleton
final class JoiningRoles {
  private final Entries entries;
  private final Grants grants;
  private final Participants participants;
  private final ModerationLog log;

  JoiningRoles(Entries entries, Grants grants, Participants participants, ModerationLog log) {
    this.entries = entries;
    this.grants = grants;
    this.participants = participants;
    this.log = log;
  }

  /** A role that the roster has given before is not given again to someone who lost it. */
  Role of(Entry entry) {
    Role listed = entry.person().role();
    if (!listed.isStaff() || (entry.pending() && listed != grants.lastFor(entry).role())) {
      return listed;
    }
    return Optional.ofNullable(entry.userId())
        .flatMap(
            userId -> participants.among(entry.workshopId(), List.of(userId)).stream().findFirst())
        .filter(former -> !log.hasExpelled(former))
        .map(former -> lesser(listed, former))
        .orElse(Role.ATTENDEE);
  }

  /** For those who come back by the join code. */
  void returning(@Observes Returning returning) {
    Participant former = returning.former();
    entries.ofUser(former.workshopId, former.userId).map(this::of).ifPresent(returning.seatAs());
  }

  private static Role lesser(Role listed, Participant former) {
    return former.role == Role.INSTRUCTOR ? listed : former.role;
  }
}
