package io.atelier.workshop.lifecycle;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;
import io.atelier.workshop.core.room.Status;

/** Why this package refuses a request. */
final class LifecycleReasons {
  private LifecycleReasons() {}

  @Refuses(
      reason = "step_not_allowed",
      code = ErrorCode.INVALID_TRANSITION,
      text = "You cannot {step} a workshop that is {status}.")
  record StepNotAllowed(String step, Status status) implements Reason {}
}
