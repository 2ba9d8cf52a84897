package io.atelier.workshop.core.commit;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;

/** Why this package refuses a request. */
final class CommitReasons {
  private CommitReasons() {}

  @Refuses(
      reason = "change_failed",
      code = ErrorCode.INTERNAL_ERROR,
      text = "Something went wrong. Nothing was changed.")
  record ChangeFailed() implements Reason {}

  @Refuses(
      reason = "last_instructor",
      code = ErrorCode.LAST_INSTRUCTOR,
      text = "Make someone else an instructor first.")
  record LastInstructor() implements Reason {}

  @Refuses(
      reason = "too_many_commands_waiting",
      code = ErrorCode.OVERLOADED,
      text = "Too many commands are waiting. Try again shortly.")
  record TooManyCommandsWaiting() implements Reason {}

  @Refuses(
      reason = "workshop_full",
      code = ErrorCode.WORKSHOP_FULL,
      text = "This workshop is full.")
  record WorkshopFull() implements Reason {}
}
