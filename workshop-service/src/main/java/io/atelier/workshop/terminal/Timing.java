package io.atelier.workshop.terminal;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.input.Input;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a sender says about when a line was typed. Its own clock may be wrong, and a request may be
 * any time on its way. So it takes a time from one of the server's answers, and subtracts how long
 * it had waited for that answer since the line was typed. The line cannot be older than the result.
 *
 * @param timed whether the sender can do that when it is asked to
 * @param typedAfter the result, on the server's clock
 */
record Timing(boolean timed, @Nullable Instant typedAfter) {
  static Timing parse(@Nullable String timed, @Nullable String typedAfterMs) {
    if (typedAfterMs != null && !typedAfterMs.matches("-?[0-9]{1,18}")) {
      throw Refusal.invalid("typed_after_ms", new TerminalReasons.NotMilliseconds());
    }
    return new Timing(
        Input.flag("timed", timed),
        typedAfterMs == null ? null : Instant.ofEpochMilli(Long.parseLong(typedAfterMs)));
  }
}
