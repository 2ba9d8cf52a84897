package io.atelier.realtime.hub;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import java.time.Duration;

/** Makes and recognises the refusals that a hub's parts pass to each other. */
final class Refusals {
  /** How long a part waits before it repeats a call that found workshop-service away. */
  static final Duration RETRY_DELAY = Duration.ofMillis(500);

  private Refusals() {}

  static boolean is(Throwable failure, ErrorCode code) {
    return failure instanceof Refusal refusal && refusal.code() == code;
  }

  static Refusal resumeImpossible() {
    return new Refusal(new Reasons.EventsGone());
  }
}
