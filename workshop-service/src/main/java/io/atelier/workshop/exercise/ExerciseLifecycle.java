package io.atelier.workshop.exercise;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.agenda.Agendas;
import io.atelier.workshop.agenda.Cue;
import io.atelier.workshop.core.alarm.AlarmHandler;
import io.atelier.workshop.core.alarm.Alarms;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Erasing;
import io.atelier.workshop.core.event.RoomEvent;
import io.atelier.workshop.exercise.ExerciseView.Phase;
import io.atelier.workshop.lifecycle.WorkshopEnding;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.UUID;
import java.util.function.Function;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** Starts and ends exercises, and moves them on and off the stage. It refuses before any change. */
@Singleton
final class ExerciseLifecycle implements AlarmHandler {
  private final Exercises exercises;
  private final BoardUpdates board;
  private final BoardQueries boardQueries;
  private final Agendas agendas;
  private final Alarms alarms;
  private final Session session;

  ExerciseLifecycle(
      Exercises exercises,
      BoardUpdates board,
      BoardQueries boardQueries,
      Agendas agendas,
      Alarms alarms,
      Session session) {
    this.exercises = exercises;
    this.board = board;
    this.boardQueries = boardQueries;
    this.agendas = agendas;
    this.alarms = alarms;
    this.session = session;
  }

  @Override
  public String kind() {
    return "exercise_deadline";
  }

  /** Only one exercise runs at a time, so a workshop has one such alarm. */
  @Override
  public void ring(Commit commit, String key) {
    exercises.on(exercises.stage(commit)).ifPresent(exercise -> end(commit, exercise));
  }

  /** Ends the one that is running. One that ran before keeps its statuses and submissions. */
  void start(Commit commit, Exercise exercise, @Nullable Instant deadline) {
    if (exercise.status == Phase.RUNNING) {
      throw new Refusal(new ExerciseReasons.ExerciseAlreadyRunning());
    }
    exercises.on(exercises.stage(commit)).ifPresent(earlier -> end(commit, earlier));
    // The index that allows one running exercise must see the end before the start.
    session.flush();
    exercise.status = Phase.RUNNING;
    exercise.endedAt = null;
    exercise.startedAt = requireNonNullElse(exercise.startedAt, commit.now());
    setDeadline(commit, exercise, deadline, ExerciseEvents.Started::new);
    putUp(commit, exercise);
    board.publish(commit);
    agendas.giveCue(commit, new Cue(Cue.Kind.EXERCISE, "", null));
  }

  void setDeadline(
      Commit commit,
      Exercise exercise,
      @Nullable Instant deadline,
      Function<ExerciseView.Summary, RoomEvent> event) {
    exercise.deadline = deadline;
    if (deadline != null) {
      alarms.at(commit, kind(), "", deadline);
    }
    emitSummary(commit, exercise, event);
  }

  /** Does nothing to one that is not running. */
  void end(Commit commit, Exercise exercise) {
    if (exercise.status != Phase.RUNNING) {
      return;
    }
    alarms.cancel(commit, kind(), "");
    exercise.status = Phase.ENDED;
    exercise.deadline = null;
    exercise.endedAt = commit.now();
    boardQueries.recordAbsent(exercise);
    emitSummary(commit, exercise, ExerciseEvents.Ended::new);
    agendas.withdrawCue(commit, Cue.Kind.EXERCISE);
  }

  void reveal(Commit commit, Exercise exercise) {
    exercise.requireStarted();
    if (!exercise.hasSolution()) {
      throw new Refusal(new ExerciseReasons.ExerciseHasNoSolution());
    }
    if (!exercise.revealed) {
      exercise.revealed = true;
      emitTextChange(commit, exercise, ExerciseEvents.Revealed::new);
    }
  }

  void emitTextChange(
      Commit commit, Exercise exercise, Function<ExerciseView.Summary, RoomEvent> event) {
    exercise.version++;
    emitSummary(commit, exercise, event);
    if (exercises.stage(commit).holds(exercise)) {
      emitText(commit, exercise);
    }
  }

  /** Brings back one that has ended. */
  void stage(Commit commit, Exercise exercise) {
    exercise.requireStarted();
    ExerciseStage stage = exercises.stage(commit);
    if (!stage.holds(exercise)) {
      exercises.on(stage).ifPresent(ExerciseLifecycle::requireEnded);
      putUp(commit, exercise);
      board.publish(commit);
    }
  }

  void unstage(Commit commit, Exercise exercise) {
    ExerciseStage stage = exercises.stage(commit);
    if (stage.holds(exercise)) {
      requireEnded(exercise);
      hideSubmission(commit);
      stage.exerciseId = null;
      commit.emit(Audience.EVERYONE, new ExerciseEvents.Unstaged(exercise.id));
    }
  }

  void showSubmission(Commit commit, Exercise exercise, ExerciseWork work, @Nullable String name) {
    stage(commit, exercise);
    hideSubmission(commit);
    ExerciseStage stage = exercises.stage(commit);
    UUID showingId = UUID.randomUUID();
    stage.showingId = showingId;
    stage.shownUserId = work.key.userId();
    stage.shownContent = work.content;
    stage.shownAsCode = work.code;
    stage.shownName = name;
    commit.emitAbout(
        showingId,
        Audience.EVERYONE,
        new ExerciseEvents.SubmissionShown(requireNonNull(stage.shown())));
  }

  /** Deletes it from the log too, so that a name shown by mistake is in no replay. */
  void hideSubmission(Commit commit) {
    ExerciseStage stage = exercises.stage(commit);
    if (stage.showingId == null) {
      return;
    }
    commit.deleteText(stage.showingId);
    stage.showingId = null;
    stage.shownUserId = null;
    stage.shownContent = "";
    stage.shownName = null;
    commit.emit(Audience.EVERYONE, new ExerciseEvents.SubmissionHidden());
  }

  void erasing(@Observes Erasing erasing) {
    if (erasing.userId().equals(exercises.stage(erasing.commit()).shownUserId)) {
      hideSubmission(erasing.commit());
    }
  }

  /** Ends it, if need be, and takes it off the stage. */
  void clearAway(Commit commit, Exercise exercise) {
    end(commit, exercise);
    unstage(commit, exercise);
  }

  void ending(@Observes WorkshopEnding ending) {
    Commit commit = ending.commit();
    exercises.on(exercises.stage(commit)).ifPresent(exercise -> clearAway(commit, exercise));
  }

  private void putUp(Commit commit, Exercise exercise) {
    ExerciseStage stage = exercises.stage(commit);
    if (!stage.holds(exercise)) {
      hideSubmission(commit);
      stage.exerciseId = exercise.id;
      session.persist(stage);
      emitText(commit, exercise);
    }
  }

  private static void requireEnded(Exercise exercise) {
    if (exercise.status == Phase.RUNNING) {
      throw new Refusal(new ExerciseReasons.ExerciseStillRunning());
    }
  }

  private static void emitSummary(
      Commit commit, Exercise exercise, Function<ExerciseView.Summary, RoomEvent> event) {
    commit.emitAbout(exercise.id, exercise.audience(), event.apply(exercise.summary()));
  }

  private static void emitText(Commit commit, Exercise exercise) {
    commit.emitAbout(
        exercise.id,
        Audience.EVERYONE,
        new ExerciseEvents.Staged(exercise.id, exercise.text(Role.ATTENDEE)));
  }
}
