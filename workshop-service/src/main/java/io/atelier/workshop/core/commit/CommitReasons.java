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

  @Refuses(
      reason = "person_storage_full",
      code = ErrorCode.LIMIT_REACHED,
      text = "You have stored as much in this workshop as one person may.")
  record PersonStorageFull(long maxBytes) implements Reason {}

  @Refuses(
      reason = "workshop_storage_full",
      code = ErrorCode.LIMIT_REACHED,
      text = "This workshop has no storage left for you.")
  record WorkshopStorageFull() implements Reason {}

  /**
   * With slow mode's code, which a client does not wait out ahead of its votes and calls for help.
   */
  @Refuses(
      reason = "chat_busy",
      code = ErrorCode.SLOW_MODE,
      text = "Too much is being sent to this room. Try again in {seconds} s.")
  record ChatBusy(long seconds) implements Reason {}
}
