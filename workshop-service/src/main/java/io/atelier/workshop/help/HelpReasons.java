package io.atelier.workshop.help;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;

/** Why this package refuses a request. */
final class HelpReasons {
  private HelpReasons() {}

  @Refuses(
      reason = "help_already_requested",
      code = ErrorCode.INVALID_TRANSITION,
      text = "You have asked for help already.")
  record HelpAlreadyRequested() implements Reason {}

  @Refuses(
      reason = "help_queue_full",
      code = ErrorCode.LIMIT_REACHED,
      text = "The help queue is full. Try again later.")
  record HelpQueueFull() implements Reason {}

  @Refuses(
      reason = "help_request_closed",
      code = ErrorCode.INVALID_TRANSITION,
      text = "This request is {status}.")
  record HelpRequestClosed(HelpStatus status) implements Reason {}

  @Refuses(
      reason = "help_request_taken",
      code = ErrorCode.INVALID_TRANSITION,
      text = "{helper_name} has this request.")
  record HelpRequestTaken(String helperName) implements Reason {}

  @Refuses(
      reason = "muted_may_ask_without_note",
      code = ErrorCode.MUTED,
      text = "The staff have muted you. You can ask without a note.")
  record MutedMayAskWithoutNote() implements Reason {}

  @Refuses(
      reason = "team_help_already_requested",
      code = ErrorCode.INVALID_TRANSITION,
      text = "Your team has asked for help already.")
  record TeamHelpAlreadyRequested() implements Reason {}
}
