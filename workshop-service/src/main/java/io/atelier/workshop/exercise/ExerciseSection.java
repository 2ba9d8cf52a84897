package io.atelier.workshop.exercise;

import io.atelier.protocol.Role;
import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.snapshot.SharedSection;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What is the same for a whole role. Only the staged exercise comes with its text. */
@Singleton
final class ExerciseSection implements SharedSection<ExerciseSection.State> {
  private final Exercises exercises;

  ExerciseSection(Exercises exercises) {
    this.exercises = exercises;
  }

  record State(
      List<ExerciseView.Summary> list,
      ExerciseEvents.@Nullable Staged staged,
      ExerciseStage.@Nullable Shown shown,
      ExerciseEvents.@Nullable Board board) {}

  @Override
  public String name() {
    return "exercises";
  }

  @Override
  public Set<Class<? extends EventGroup>> changedBy() {
    return Set.of(ExerciseEvents.class);
  }

  @Override
  public Function<Viewer, State> load(Workshop workshop, List<Viewer> viewers) {
    List<ExerciseView.Summary> all = exercises.summaries(workshop.id);
    ExerciseStage stage = exercises.stage(workshop.id);
    Optional<Exercise> onStage = exercises.on(stage);
    ExerciseEvents.Staged staged =
        onStage.map(it -> new ExerciseEvents.Staged(it.id, it.text(Role.ATTENDEE))).orElse(null);
    ExerciseEvents.Board board =
        onStage.map(it -> new ExerciseEvents.Board(it.id, stage.counts)).orElse(null);
    State forStaff = new State(all, staged, stage.shown(), board);
    State forAttendees =
        new State(
            all.stream().filter(it -> it.status().isSeenBy(Role.ATTENDEE)).toList(),
            staged,
            stage.shown(),
            null);
    return viewer -> viewer.role().isStaff() ? forStaff : forAttendees;
  }
}
