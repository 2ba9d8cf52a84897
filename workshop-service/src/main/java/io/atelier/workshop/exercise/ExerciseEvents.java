package io.atelier.workshop.exercise;

import com.fasterxml.jackson.annotation.JsonValue;
import io.atelier.protocol.schema.WireName;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.event.RoomEvent;
import jakarta.inject.Singleton;
import java.util.UUID;

/** The events of exercises and submissions. */
@Singleton
final class ExerciseEvents implements EventGroup {
  @WireName("exercise_saved")
  record Saved(@JsonValue ExerciseView.Summary exercise) implements RoomEvent {}

  @WireName("exercise_started")
  record Started(@JsonValue ExerciseView.Summary exercise) implements RoomEvent {}

  @WireName("exercise_extended")
  record Extended(@JsonValue ExerciseView.Summary exercise) implements RoomEvent {}

  @WireName("exercise_ended")
  record Ended(@JsonValue ExerciseView.Summary exercise) implements RoomEvent {}

  @WireName("exercise_revealed")
  record Revealed(@JsonValue ExerciseView.Summary exercise) implements RoomEvent {}

  @WireName("exercise_deleted")
  record Deleted(UUID exerciseId) implements RoomEvent {}

  /** The text is the attendees', whoever reads it. */
  @WireName("exercise_staged")
  record Staged(UUID exerciseId, ExerciseView.Body text) implements RoomEvent {}

  @WireName("exercise_unstaged")
  record Unstaged(UUID exerciseId) implements RoomEvent {}

  @WireName("exercise_board")
  record Board(UUID exerciseId, Counts counts) implements RoomEvent {}

  @WireName("exercise_work_changed")
  record WorkChanged(@JsonValue ExerciseWork.Outline work) implements RoomEvent {}

  @WireName("submission_commented")
  record Commented(UUID exerciseId, UUID userId, WorkView.Remark comment) implements RoomEvent {}

  @WireName("submission_shown")
  record SubmissionShown(@JsonValue ExerciseStage.Shown submission) implements RoomEvent {}

  @WireName("submission_hidden")
  record SubmissionHidden() implements RoomEvent {}
}
