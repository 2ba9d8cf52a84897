package io.atelier.workshop.join;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;

/** Why this package refuses a request. */
final class JoinReasons {
  private JoinReasons() {}

  @Refuses(
      reason = "guest_bound_to_another_workshop",
      code = ErrorCode.FORBIDDEN,
      text = "A personal link opens one workshop. Join this one as a guest.")
  record GuestBoundToAnotherWorkshop() implements Reason {}

  @Refuses(
      reason = "too_many_wrong_join_codes",
      code = ErrorCode.RATE_LIMITED,
      text = "Too many wrong join codes. Try again in a minute.")
  record TooManyWrongJoinCodes() implements Reason {}

  @Refuses(
      reason = "unknown_join_code",
      code = ErrorCode.UNKNOWN_JOIN_CODE,
      text = "No workshop has this join code.")
  record UnknownJoinCode() implements Reason {}

  @Refuses(
      reason = "workshop_by_invitation",
      code = ErrorCode.INVITATION_REQUIRED,
      text = "This workshop is by invitation. Use your personal link.")
  record WorkshopByInvitation() implements Reason {}
}
