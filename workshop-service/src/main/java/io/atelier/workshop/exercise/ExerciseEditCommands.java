package io.atelier.workshop.exercise;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Duplicating;
import io.atelier.workshop.core.input.EditVersion;
import io.atelier.workshop.core.input.RequiredIn;
import io.atelier.workshop.core.input.Text;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.message.Draft;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** The commands that write and delete exercises. */
final class ExerciseEditCommands {
  static final int MAX_EXERCISES = 200;

  private ExerciseEditCommands() {}

  /**
   * An exercise as staff write it.
   *
   * @param exerciseId the one that it replaces, in {@code exercise_edit}
   */
  record Definition(
      @RequiredIn(groups = CommandHandler.WhenEditing.class) @Nullable String exerciseId,
      @NotNull @Text(max = 120) String title,
      @Nullable @Min(1) @Max(Exercise.MAX_SECONDS / 60) Integer minutes,
      @Nullable @Text(max = Draft.MAX_LENGTH, mayBeBlank = true) String instructions,
      @Nullable @Text(max = Draft.MAX_LENGTH, mayBeBlank = true) String starterCode,
      @Nullable @Pattern(regexp = "[\\w+#.-]{0,30}", message = "must be one word, such as python")
          String language,
      @Nullable @Size(max = 10, message = "must be at most 10 in number")
          List<@NotNull @Text(max = 1_000) String> hints,
      @Nullable @Text(max = Draft.MAX_LENGTH, mayBeBlank = true) String solution,
      @Nullable String baseVersion) {
    static Definition of(Exercise exercise) {
      ExerciseView.Body text = exercise.text(Role.INSTRUCTOR);
      return new Definition(
          null,
          exercise.title,
          exercise.minutes,
          text.instructions(),
          text.starterCode(),
          text.language(),
          text.hints(),
          text.solution(),
          null);
    }

    void applyTo(Exercise exercise) {
      exercise.title = title;
      exercise.minutes = minutes;
      exercise.instructions = requireNonNullElse(instructions, "");
      exercise.starterCode = requireNonNullElse(starterCode, "");
      exercise.language = requireNonNullElse(language, "").toLowerCase(Locale.ROOT);
      exercise.hints = hints == null ? new String[0] : hints.toArray(String[]::new);
      exercise.setSolution(requireNonNullElse(solution, ""));
    }
  }

  @Singleton
  static final class Create extends CommandHandler<Definition> {
    private final Exercises exercises;
    private final ExerciseLifecycle lifecycle;
    private final Session session;

    Create(Exercises exercises, ExerciseLifecycle lifecycle, Session session) {
      super("exercise_create", Definition.class, Role.STAFF);
      this.exercises = exercises;
      this.lifecycle = lifecycle;
      this.session = session;
    }

    void duplicating(@Observes Duplicating copy) {
      for (Exercise exercise :
          exercises.after(copy.sourceId(), copy.inSource().role, 0, MAX_EXERCISES)) {
        handle(copy.commit(), copy.instructor(), Definition.of(exercise));
      }
    }

    @Override
    protected Created handle(Commit commit, Participant sender, Definition definition) {
      if (exercises.summaries(sender.workshopId).size() >= MAX_EXERCISES) {
        throw new Refusal(new ExerciseReasons.TooManyExercises(MAX_EXERCISES));
      }
      Exercise exercise = new Exercise();
      exercise.id = UUID.randomUUID();
      exercise.workshopId = sender.workshopId;
      exercise.seq = commit.nextSeq();
      exercise.status = ExerciseView.Phase.DRAFT;
      definition.applyTo(exercise);
      lifecycle.emitTextChange(commit, exercise, ExerciseEvents.Saved::new);
      session.persist(exercise);
      return new Created(exercise.id);
    }
  }

  @Singleton
  static final class Edit extends CommandHandler<Definition> {
    private final Exercises exercises;
    private final ExerciseLifecycle lifecycle;

    Edit(Exercises exercises, ExerciseLifecycle lifecycle) {
      super("exercise_edit", Definition.class, Role.STAFF);
      this.exercises = exercises;
      this.lifecycle = lifecycle;
    }

    @Override
    public Class<?> constraintGroup() {
      return WhenEditing.class;
    }

    @Override
    protected Done handle(Commit commit, Participant sender, Definition definition) {
      String id = requireNonNull(definition.exerciseId());
      Exercise exercise = exercises.seenBy(sender, id);
      EditVersion.require(definition.baseVersion(), exercise.editVersion());
      definition.applyTo(exercise);
      lifecycle.emitTextChange(commit, exercise, ExerciseEvents.Saved::new);
      return DONE;
    }
  }

  @Singleton
  static final class Delete extends CommandHandler<Exercises.Named> {
    private final Exercises exercises;
    private final ExerciseLifecycle lifecycle;
    private final Session session;

    Delete(Exercises exercises, ExerciseLifecycle lifecycle, Session session) {
      super("exercise_delete", Exercises.Named.class, Role.STAFF);
      this.exercises = exercises;
      this.lifecycle = lifecycle;
      this.session = session;
    }

    @Override
    public boolean allowedWhenFull() {
      return true;
    }

    @Override
    protected Done handle(Commit commit, Participant sender, Exercises.Named named) {
      Exercise exercise = exercises.seenBy(sender, named.exerciseId());
      lifecycle.clearAway(commit, exercise);
      commit.deleteText(exercise.id);
      commit.emit(exercise.audience(), new ExerciseEvents.Deleted(exercise.id));
      session.remove(exercise);
      return DONE;
    }
  }
}
