package io.atelier.workshop.exercise;

import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.agenda.Deadlines;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.room.Participant;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.time.Instant;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The commands with which staff run an exercise. */
final class ExerciseRunCommands {
  private ExerciseRunCommands() {}

  @Singleton
  static final class Start extends CommandHandler<Start.Timing> {
    private final Exercises exercises;
    private final ExerciseLifecycle lifecycle;

    Start(Exercises exercises, ExerciseLifecycle lifecycle) {
      super("exercise_start", Timing.class, Role.STAFF);
      this.exercises = exercises;
      this.lifecycle = lifecycle;
    }

    /** No {@code seconds} means the exercise's own minutes, and 0 means no deadline. */
    record Timing(
        @NotNull String exerciseId, @Nullable @Min(0) @Max(Exercise.MAX_SECONDS) Integer seconds) {}

    @Override
    protected Done handle(Commit commit, Participant sender, Timing arguments) {
      Exercise exercise = exercises.seenBy(sender, arguments.exerciseId());
      int seconds =
          requireNonNullElse(arguments.seconds(), requireNonNullElse(exercise.minutes, 0) * 60);
      lifecycle.start(commit, exercise, seconds == 0 ? null : commit.now().plusSeconds(seconds));
      return DONE;
    }
  }

  @Singleton
  static final class Extend extends CommandHandler<Extend.MoreTime> {
    private final Exercises exercises;
    private final ExerciseLifecycle lifecycle;

    Extend(Exercises exercises, ExerciseLifecycle lifecycle) {
      super("exercise_extend", MoreTime.class, Role.STAFF);
      this.exercises = exercises;
      this.lifecycle = lifecycle;
    }

    record MoreTime(@NotNull String exerciseId, @NotNull @Min(1) Integer seconds) {}

    @Override
    protected Done handle(Commit commit, Participant sender, MoreTime arguments) {
      Exercise exercise = exercises.seenBy(sender, arguments.exerciseId());
      if (exercise.status != ExerciseView.Phase.RUNNING) {
        throw new Refusal(new ExerciseReasons.ExerciseNotRunning());
      }
      Instant deadline =
          Deadlines.extend(
              exercise.deadline, commit.now(), arguments.seconds(), Exercise.MAX_SECONDS);
      lifecycle.setDeadline(commit, exercise, deadline, ExerciseEvents.Extended::new);
      return DONE;
    }
  }

  /** A command that only names its exercise. Repeating it changes nothing. */
  abstract static class Step extends CommandHandler<Exercises.Named> {
    private final Exercises exercises;
    private final BiConsumer<Commit, Exercise> step;

    Step(String type, Exercises exercises, BiConsumer<Commit, Exercise> step) {
      super(type, Exercises.Named.class, Role.STAFF);
      this.exercises = exercises;
      this.step = step;
    }

    @Override
    protected Done handle(Commit commit, Participant sender, Exercises.Named named) {
      Exercise exercise = exercises.seenBy(sender, named.exerciseId());
      exercise.requireStarted();
      step.accept(commit, exercise);
      return DONE;
    }
  }

  @Singleton
  static final class End extends Step {
    End(Exercises exercises, ExerciseLifecycle lifecycle) {
      super("exercise_end", exercises, lifecycle::end);
    }

    @Override
    public boolean allowedWhenFull() {
      return true;
    }
  }

  @Singleton
  static final class Reveal extends Step {
    Reveal(Exercises exercises, ExerciseLifecycle lifecycle) {
      super("exercise_reveal", exercises, lifecycle::reveal);
    }
  }

  @Singleton
  static final class PutUp extends Step {
    PutUp(Exercises exercises, ExerciseLifecycle lifecycle) {
      super("exercise_stage", exercises, lifecycle::stage);
    }
  }

  @Singleton
  static final class TakeDown extends Step {
    TakeDown(Exercises exercises, ExerciseLifecycle lifecycle) {
      super("exercise_unstage", exercises, lifecycle::unstage);
    }

    @Override
    public boolean allowedWhenFull() {
      return true;
    }
  }
}
