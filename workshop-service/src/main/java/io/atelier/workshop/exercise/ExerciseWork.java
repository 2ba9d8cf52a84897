package io.atelier.workshop.exercise;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.commit.Commit;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One attendee's status and latest submission in one exercise. */
@Entity
@Table(name = "exercise_work")
class ExerciseWork {
  /** Who may read it and its comments, besides the attendee whose work it is. */
  static final Set<Role> READERS = Role.STAFF;

  @EmbeddedId Key key;
  UUID workshopId;

  @Enumerated(EnumType.STRING)
  WorkStatus status;

  Instant statusAt;

  /** When they were first stuck. */
  @Nullable Instant stuckAt;

  /** How many times they have submitted. */
  int revision;

  String content = "";
  boolean code;
  @Nullable Instant submittedAt;
  int commentCount;

  @Embeddable
  record Key(UUID exerciseId, UUID userId) {}

  /** What the attendee's own devices are kept told of. The texts are fetched. */
  record Outline(UUID exerciseId, WorkStatus status, int revision, int commentCount) {}

  void mark(WorkStatus newStatus, Instant now) {
    if (status != newStatus) {
      status = newStatus;
      statusAt = now;
    }
    if (status == WorkStatus.STUCK && stuckAt == null) {
      stuckAt = now;
    }
  }

  void emitToOwner(Commit commit) {
    commit.emit(
        Audience.ofUser(key.userId()),
        new ExerciseEvents.WorkChanged(
            new Outline(key.exerciseId(), status, revision, commentCount)));
  }
}
