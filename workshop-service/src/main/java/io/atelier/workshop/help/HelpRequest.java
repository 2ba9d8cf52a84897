package io.atelier.workshop.help;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.protocol.Viewer;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Names are kept as they were, so that a snapshot matches the events. */
@Entity
@Table(name = "help_requests")
public class HelpRequest {
  private static final int EXCERPT_LENGTH = 120;

  @Id UUID id;
  UUID workshopId;

  /** Orders the queue. A request that is handed back keeps it. */
  long ticket;

  @Enumerated(EnumType.STRING)
  HelpStatus status;

  UUID userId;
  String name;

  /** With one, the request is the team's, whoever its members come to be. */
  @Nullable UUID teamId;

  @Nullable String teamName;
  String content;
  @Nullable UUID helperId;
  @Nullable String helperName;

  /** Whether the helper was offline at the latest look. */
  boolean helperMissed;

  Instant requestedAt;
  @Nullable Instant claimedAt;
  @Nullable Instant closedAt;

  /** Those who are to be helped. */
  Audience askers() {
    return teamId == null ? Audience.ofUser(userId) : Audience.ofTeam(teamId);
  }

  Audience audience() {
    return askers().and(Role.STAFF);
  }

  /** Those who may read the note: never a team, whose members did not all write it. */
  Audience noteReaders() {
    return teamId == null ? audience() : Audience.STAFF;
  }

  void requireOpen() {
    if (closedAt != null) {
      throw new Refusal(new HelpReasons.HelpRequestClosed(status));
    }
  }

  /** With the start of the note, if they may read it. */
  HelpView brief(Viewer viewer) {
    return view(noteReaders().includes(viewer, null) ? content : "", false);
  }

  HelpView whole(Viewer viewer) {
    return view(noteReaders().includes(viewer, null) ? content : "", true);
  }

  HelpView view(String note, boolean whole) {
    int length = Math.min(EXCERPT_LENGTH, note.codePointCount(0, note.length()));
    return new HelpView(
        id,
        ticket,
        status,
        userId,
        name,
        teamId,
        teamName,
        note.substring(0, note.offsetByCodePoints(0, length)),
        whole ? note : null,
        helperId,
        helperName,
        requestedAt,
        claimedAt,
        closedAt);
  }
}
