package io.atelier.workshop.moderation;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.FieldReason;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;

/** Why this package refuses a request. */
final class ModerationReasons {
  private ModerationReasons() {}

  @Refuses(
      reason = "banned",
      code = ErrorCode.BANNED,
      text = "The staff have banned you from this workshop.")
  record Banned() implements Reason {}

  @Refuses(
      reason = "not_on_yourself",
      code = ErrorCode.FORBIDDEN,
      text = "You cannot do this to yourself.")
  record NotOnYourself() implements Reason {}

  @Refuses(
      reason = "only_instructors_moderate_staff",
      code = ErrorCode.FORBIDDEN,
      text = "Only an instructor can do this to staff.")
  record OnlyInstructorsModerateStaff() implements Reason {}

  @Refuses(
      reason = "slow_mode",
      code = ErrorCode.SLOW_MODE,
      text = "Slow mode is on: wait {seconds} s.")
  record SlowMode(long seconds) implements Reason {}

  @Refuses(
      reason = "staff_cannot_be_muted",
      code = ErrorCode.FORBIDDEN,
      text = "Staff cannot be muted. Change their role first.")
  record StaffCannotBeMuted() implements Reason {}

  @Refuses(
      reason = "too_many_pins",
      code = ErrorCode.LIMIT_REACHED,
      text = "{max} messages are pinned. Unpin one first.")
  record TooManyPins(int max) implements Reason {}

  @Refuses(
      reason = "too_many_sanctions",
      code = ErrorCode.LIMIT_REACHED,
      text = "There are {max} mutes and bans. Lift some, or lock the room.")
  record TooManySanctions(int max) implements Reason {}

  @Refuses(
      reason = "workshop_locked",
      code = ErrorCode.WORKSHOP_LOCKED,
      text = "This workshop is locked. Ask the staff to let you in.")
  record WorkshopLocked() implements Reason {}

  @Refuses(reason = "message_not_public", text = "must name a message that everyone can read")
  record MessageNotPublic() implements FieldReason {}

  @Refuses(reason = "user_or_message_required", text = "or message_id must be given, but not both")
  record UserOrMessageRequired() implements FieldReason {}
}
