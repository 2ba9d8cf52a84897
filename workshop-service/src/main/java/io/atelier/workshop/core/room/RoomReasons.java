package io.atelier.workshop.core.room;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.FieldReason;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;
import io.atelier.protocol.Role;

/** Why this package refuses a request. */
final class RoomReasons {
  private RoomReasons() {}

  @Refuses(reason = "muted", code = ErrorCode.MUTED, text = "The staff have muted you.")
  record Muted() implements Reason {}

  @Refuses(
      reason = "not_for_role",
      code = ErrorCode.FORBIDDEN,
      text = "The {role} role may not do this.")
  record NotForRole(Role role) implements Reason {}

  @Refuses(
      reason = "workshop_over",
      code = ErrorCode.WORKSHOP_CLOSED,
      text = "This workshop is {status}, and read-only.")
  record WorkshopOver(Status status) implements Reason {}

  @Refuses(reason = "bad_tag", text = "must be 1 to {max} characters, without a comma")
  record BadTag(int max) implements FieldReason {}
}
