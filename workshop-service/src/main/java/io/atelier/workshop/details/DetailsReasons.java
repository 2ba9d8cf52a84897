package io.atelier.workshop.details;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.FieldReason;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;

/** Why this package refuses a request. */
final class DetailsReasons {
  private DetailsReasons() {}

  @Refuses(
      reason = "guest_cannot_create_workshops",
      code = ErrorCode.ACCOUNT_REQUIRED,
      text = "Only an account can create a workshop.")
  record GuestCannotCreateWorkshops() implements Reason {}

  @Refuses(reason = "end_not_after_start", text = "must be after start_time")
  record EndNotAfterStart() implements FieldReason {}

  @Refuses(
      reason = "fewer_seats_than_attendees",
      text = "must be at least the {attendees} attendees who have a seat")
  record FewerSeatsThanAttendees(int attendees) implements FieldReason {}

  @Refuses(reason = "unknown_time_zone", text = "must be an IANA zone, such as Europe/Paris")
  record UnknownTimeZone() implements FieldReason {}
}
