package io.atelier.workshop.exercise;

import io.atelier.protocol.schema.Deletable;
import io.atelier.protocol.schema.Replacement;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** The exercise that the room has in view. A running exercise is always here. */
@Entity
@Table(name = "exercise_stages")
@DynamicUpdate
class ExerciseStage {
  @Id UUID workshopId;
  @Nullable UUID exerciseId;

  /** Names one showing of a submission in the log, so that it can be deleted. Null without one. */
  @Nullable UUID showingId;

  /** Set when the name is withheld too, so only the staff's routes may use it. */
  @Nullable UUID shownUserId;

  /** A copy, so that an author cannot change what the room reads by submitting again. */
  String shownContent = "";

  boolean shownAsCode;
  @Nullable String shownName;

  /** As staff were last told, so that no snapshot is ahead of the events. */
  @Embedded Counts counts = new Counts(0, 0, 0, 0, 0);

  ExerciseStage() {}

  ExerciseStage(UUID workshopId) {
    this.workshopId = workshopId;
  }

  /** All that the room learns of a submission: no id and no time, which could tell the author. */
  record Shown(
      @Deletable String content,
      boolean code,
      @Deletable(becomes = Replacement.NULL) @Nullable String authorName) {}

  @Nullable Shown shown() {
    return showingId == null ? null : new Shown(shownContent, shownAsCode, shownName);
  }

  boolean holds(Exercise exercise) {
    return exercise.id.equals(exerciseId);
  }
}
