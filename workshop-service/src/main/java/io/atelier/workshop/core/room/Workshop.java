package io.atelier.workshop.core.room;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.input.EditVersion;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** Its row's lock orders everything that happens in the workshop. */
@Entity
@DynamicUpdate
@Table(name = "workshops")
public class Workshop {
  @Id public UUID id;
  public String title;
  public String description;
  public Instant startTime;
  public Instant endTime;
  public String timeZone;
  public int maxParticipants;
  public @Nullable String streamUrl;

  /** Who created it. What anyone may do is in their participant's row. */
  public UUID instructorId;

  @Enumerated(EnumType.STRING)
  public Status status;

  public String joinCode;

  /** Null while it has its first code. Whoever joined before this may not know the present one. */
  public @Nullable Instant joinCodeRenewedAt;

  public Instant createdAt;

  @Enumerated(EnumType.STRING)
  public Access access;

  /** Rises with each change of the details or the status, so that a calendar takes the newer. */
  public int revision;

  public @Nullable Instant startedAt;

  /** When it was completed or cancelled. */
  public @Nullable Instant closedAt;

  /** When it was completed. */
  public @Nullable Instant endedAt;

  // Nearly every commit changes the next five, so Counters stores them and Hibernate does not.

  /** The {@code seq} of the newest event. */
  @Column(updatable = false)
  public long headSeq;

  /** What counts against the attendees' storage quota. It never falls. */
  @Column(updatable = false)
  public long attendeeBytes;

  @Column(updatable = false)
  public long staffBytes;

  /** When what attendees have said will have gone out, at the fan-out quota's rate. */
  @Column(updatable = false)
  public Instant attendeeFanOutPaidUntil = Instant.EPOCH;

  @Column(updatable = false)
  public Instant staffFanOutPaidUntil = Instant.EPOCH;

  /** The event that told of the latest deletion. Copies of earlier ones may hold deleted text. */
  public long blankedAt;

  /** Rises when an erasure or a merge of seats changes names, with no event to the room as yet. */
  public int rewrites;

  /** The seated attendees. The table's constraint keeps it within {@link #maxParticipants}. */
  public int attendeeCount;

  /** The least time between two things that one attendee says; 0 for none. */
  public int slowModeSeconds;

  /** Whether newcomers are turned away. */
  public boolean locked;

  /** Of the details. Unlike {@link #revision}, it stays as it is when the status changes. */
  public String editVersion() {
    return EditVersion.of(
        title, description, startTime, endTime, timeZone, maxParticipants, streamUrl, access);
  }

  public void requireOpen() {
    if (status.isFinal()) {
      throw new Refusal(new RoomReasons.WorkshopOver(status));
    }
  }

  public boolean isFull() {
    return attendeeCount >= maxParticipants;
  }
}
