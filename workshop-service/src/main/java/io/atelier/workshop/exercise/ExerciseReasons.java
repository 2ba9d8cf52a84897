package io.atelier.workshop.exercise;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.FieldReason;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;

/** Why this package refuses a request. */
final class ExerciseReasons {
  private ExerciseReasons() {}

  @Refuses(
      reason = "exercise_already_running",
      code = ErrorCode.INVALID_TRANSITION,
      text = "This exercise is running already.")
  record ExerciseAlreadyRunning() implements Reason {}

  @Refuses(
      reason = "exercise_has_no_solution",
      code = ErrorCode.INVALID_TRANSITION,
      text = "This exercise has no solution.")
  record ExerciseHasNoSolution() implements Reason {}

  @Refuses(
      reason = "exercise_not_running",
      code = ErrorCode.INVALID_TRANSITION,
      text = "This exercise is not running. Start it to give it time.")
  record ExerciseNotRunning() implements Reason {}

  @Refuses(
      reason = "exercise_not_started",
      code = ErrorCode.INVALID_TRANSITION,
      text = "This exercise has not been started.")
  record ExerciseNotStarted() implements Reason {}

  @Refuses(
      reason = "exercise_over",
      code = ErrorCode.INVALID_TRANSITION,
      text = "This exercise is over.")
  record ExerciseOver() implements Reason {}

  @Refuses(
      reason = "exercise_still_running",
      code = ErrorCode.INVALID_TRANSITION,
      text = "End the running exercise first.")
  record ExerciseStillRunning() implements Reason {}

  @Refuses(
      reason = "submission_changed",
      code = ErrorCode.INVALID_TRANSITION,
      text = "Its author has changed it. Read it again first.")
  record SubmissionChanged() implements Reason {}

  @Refuses(
      reason = "too_many_comments",
      code = ErrorCode.LIMIT_REACHED,
      text = "A submission takes at most {max} comments.")
  record TooManyComments(int max) implements Reason {}

  @Refuses(
      reason = "too_many_exercises",
      code = ErrorCode.LIMIT_REACHED,
      text = "A workshop holds at most {max} exercises. Delete one first.")
  record TooManyExercises(int max) implements Reason {}

  @Refuses(reason = "not_a_team_id_or_none", text = "must be a team's id, or none")
  record NotATeamIdOrNone() implements FieldReason {}
}
