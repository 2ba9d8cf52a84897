package io.atelier.workshop.agenda;

import io.atelier.protocol.Refusal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The arithmetic that breaks and exercises share. */
public final class Deadlines {
  private Deadlines() {}

  /** Counts from now where there is no deadline or it has passed, so the time given is all had. */
  public static Instant extend(
      @Nullable Instant deadline, Instant now, int seconds, int maxSeconds) {
    Instant later =
        (deadline == null || deadline.isBefore(now) ? now : deadline).plusSeconds(seconds);
    if (later.isAfter(now.plusSeconds(maxSeconds))) {
      throw Refusal.invalid("seconds", new AgendaReasons.DeadlineTooFar(maxSeconds));
    }
    return later;
  }
}
