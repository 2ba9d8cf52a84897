package io.atelier.workshop.exercise;

import io.atelier.protocol.Audience;
import io.atelier.workshop.core.alarm.AlarmHandler;
import io.atelier.workshop.core.alarm.Alarms;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Joined;
import io.atelier.workshop.core.commit.ViewsChanged;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * Tells staff of the staged exercise's counts. They are counted afresh each time, so they cannot
 * drift. An update has one size however many teams there are: teams and names are paged by HTTP.
 */
@Singleton
final class BoardUpdates implements AlarmHandler {
  private final Exercises exercises;
  private final BoardQueries queries;
  private final Alarms alarms;

  BoardUpdates(Exercises exercises, BoardQueries queries, Alarms alarms) {
    this.exercises = exercises;
    this.queries = queries;
    this.alarms = alarms;
  }

  @Override
  public String kind() {
    return "exercise_board";
  }

  @Override
  public void ring(Commit commit, String key) {
    publish(commit);
  }

  void soon(Commit commit) {
    if (exercises.stage(commit).exerciseId != null) {
      alarms.soon(commit, kind(), "");
    }
  }

  /** Even if the counts are as they were, since the people and teams behind them may not be. */
  void publish(Commit commit) {
    ExerciseStage stage = exercises.stage(commit);
    exercises
        .on(stage)
        .ifPresent(
            exercise -> {
              stage.counts = queries.overall(exercise);
              commit.emit(Audience.STAFF, new ExerciseEvents.Board(exercise.id, stage.counts));
            });
  }

  void joined(@Observes Joined joined) {
    soon(joined.commit());
  }

  /** Someone has left, or changed role or team. */
  void viewsChanged(@Observes ViewsChanged viewsChanged) {
    soon(viewsChanged.commit());
  }
}
