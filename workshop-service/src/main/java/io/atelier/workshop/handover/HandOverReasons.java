package io.atelier.workshop.handover;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.FieldReason;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;

/** Why this package refuses a request. */
final class HandOverReasons {
  private HandOverReasons() {}

  @Refuses(reason = "not_an_enabled_account", text = "must be an account that is not disabled")
  record NotAnEnabledAccount() implements FieldReason {}

  @Refuses(
      reason = "workshop_has_instructor",
      code = ErrorCode.INVALID_TRANSITION,
      text = "This workshop has an instructor, who can hand it over.")
  record WorkshopHasInstructor() implements Reason {}
}
