package io.atelier.workshop.exercise;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.input.EditVersion;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "exercises")
class Exercise {
  static final int MAX_SECONDS = 7 * 86_400;

  @Id UUID id;
  UUID workshopId;

  /** Of the event that made it. */
  long seq;

  /** Rises whenever what {@link #text} gives may have changed. */
  int version;

  String title;
  @Nullable Integer minutes;
  String instructions;
  String starterCode;
  String language;
  String[] hints;

  /** Empty if there is none. It leaves this class only through {@link #text}. */
  private String solution = "";

  @Enumerated(EnumType.STRING)
  ExerciseView.Phase status;

  boolean revealed;
  @Nullable Instant deadline;
  @Nullable Instant endedAt;

  /** The first time. */
  @Nullable Instant startedAt;

  void setSolution(String newSolution) {
    solution = newSolution.isBlank() ? "" : newSolution;
    revealed &= hasSolution();
  }

  boolean hasSolution() {
    return !solution.isEmpty();
  }

  /** Who knows that it exists. */
  Audience audience() {
    return status.audience();
  }

  /** The deadline holds from its very instant, though the alarm that ends it rings a bit later. */
  void requireRunning(Instant now) {
    if (status != ExerciseView.Phase.RUNNING || (deadline != null && !now.isBefore(deadline))) {
      throw new Refusal(new ExerciseReasons.ExerciseOver());
    }
  }

  void requireStarted() {
    if (status == ExerciseView.Phase.DRAFT) {
      throw new Refusal(new ExerciseReasons.ExerciseNotStarted());
    }
  }

  ExerciseView.Summary summary() {
    return new ExerciseView.Summary(
        id, seq, version, title, minutes, status, deadline, hasSolution(), revealed);
  }

  /** Events and snapshots hold the attendees' text for everyone, so no log has a secret in it. */
  ExerciseView.Body text(Role reader) {
    boolean withSolution = hasSolution() && (revealed || reader.isStaff());
    return new ExerciseView.Body(
        instructions, starterCode, language, List.of(hints), withSolution ? solution : null);
  }

  /** Unlike {@link #version}, it stays as it is when the solution is revealed. */
  String editVersion() {
    return EditVersion.of(title, minutes, text(Role.INSTRUCTOR));
  }

  ExerciseView view(Role reader) {
    return new ExerciseView(summary(), text(reader), reader.isStaff() ? editVersion() : null);
  }
}
