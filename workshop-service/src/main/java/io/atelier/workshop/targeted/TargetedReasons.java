package io.atelier.workshop.targeted;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.FieldReason;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;

/** Why this package refuses a request. */
final class TargetedReasons {
  private TargetedReasons() {}

  @Refuses(
      reason = "attendees_write_to_staff",
      code = ErrorCode.FORBIDDEN,
      text = "Attendees write to the staff: leave user_id out.")
  record AttendeesWriteToStaff() implements Reason {}

  @Refuses(
      reason = "notice_not_sent",
      code = ErrorCode.UNAVAILABLE,
      text = "Redis is away, so no notice can be sent.")
  record NoticeNotSent() implements Reason {}

  @Refuses(
      reason = "empty_audience",
      text = "must have roles, team_id, tag, user_ids, connection_id or except_me")
  record EmptyAudience() implements FieldReason {}

  @Refuses(reason = "not_an_id", text = "must be an id that the server gave out")
  record NotAnId() implements FieldReason {}

  @Refuses(reason = "too_many_bytes", text = "must be at most {max} bytes")
  record TooManyBytes(int max) implements FieldReason {}
}
