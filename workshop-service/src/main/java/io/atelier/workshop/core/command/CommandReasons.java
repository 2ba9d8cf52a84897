package io.atelier.workshop.core.command;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;

/** Why this package refuses a request. */
final class CommandReasons {
  private CommandReasons() {}

  @Refuses(
      reason = "command_too_large",
      code = ErrorCode.TOO_LARGE,
      text = "A command may be at most {max_bytes} bytes.")
  record CommandTooLarge(int maxBytes) implements Reason {}

  @Refuses(
      reason = "sending_too_quickly",
      code = ErrorCode.RATE_LIMITED,
      text = "You are sending too quickly.")
  record SendingTooQuickly() implements Reason {}
}
