package io.atelier.workshop.terminal;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.FieldReason;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;

/** Why this package refuses a request. */
final class TerminalReasons {
  private TerminalReasons() {}

  @Refuses(
      reason = "terminal_line_too_late",
      code = ErrorCode.INVALID_TRANSITION,
      text = "Later commands have been shown already.")
  record TerminalLineTooLate() implements Reason {}

  @Refuses(
      reason = "too_many_terminal_lines",
      code = ErrorCode.LIMIT_REACHED,
      text = "A feed takes at most {max} lines.")
  record TooManyTerminalLines(int max) implements Reason {}

  @Refuses(
      reason = "too_many_terminal_tokens",
      code = ErrorCode.LIMIT_REACHED,
      text = "{max} snippets are out. Disconnect the terminals first.")
  record TooManyTerminalTokens(int max) implements Reason {}

  @Refuses(
      reason = "unknown_terminal_token",
      code = ErrorCode.UNAUTHENTICATED,
      text = "This token is not valid. Copy a new snippet.")
  record UnknownTerminalToken() implements Reason {}

  @Refuses(reason = "bad_terminal_header", text = "must begin with the line: TOKEN SHELL NUMBER")
  record BadTerminalHeader() implements FieldReason {}

  @Refuses(reason = "not_milliseconds", text = "must be a whole number of milliseconds")
  record NotMilliseconds() implements FieldReason {}

  @Refuses(reason = "not_utf8", text = "must be UTF-8")
  record NotUtf8() implements FieldReason {}
}
