package io.atelier.workshop.core.input;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.FieldReason;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;

/** Why this package refuses a request. */
final class InputReasons {
  private InputReasons() {}

  @Refuses(
      reason = "body_not_an_object",
      code = ErrorCode.MALFORMED_JSON,
      text = "The body must be one JSON object.")
  record BodyNotAnObject() implements Reason {}

  @Refuses(
      reason = "edit_conflict",
      code = ErrorCode.INVALID_TRANSITION,
      text = "Someone else has changed this meanwhile, so your changes were not saved.")
  record EditConflict(String editVersion) implements Reason {}

  @Refuses(reason = "blank", text = "must not be blank")
  record Blank() implements FieldReason {}

  @Refuses(reason = "not_a_list", text = "must be a list")
  record NotAList() implements FieldReason {}

  @Refuses(
      reason = "not_a_time",
      text = "must be a time with an offset, such as 2030-01-31T09:00:00Z")
  record NotATime() implements FieldReason {}

  @Refuses(reason = "not_a_whole_number", text = "must be a whole number")
  record NotAWholeNumber() implements FieldReason {}

  @Refuses(reason = "not_an_email_address", text = "must be an email address")
  record NotAnEmailAddress() implements FieldReason {}

  @Refuses(reason = "not_text", text = "must be text")
  record NotText() implements FieldReason {}

  @Refuses(reason = "out_of_range_or_wrong_type", text = "is out of range or of the wrong type")
  record OutOfRangeOrWrongType() implements FieldReason {}

  @Refuses(reason = "too_large", text = "must be at most {max}")
  record TooLarge(long max) implements FieldReason {}

  @Refuses(reason = "too_long", text = "must be at most {max} characters")
  record TooLong(int max) implements FieldReason {}

  @Refuses(reason = "too_short", text = "must be at least {min} characters")
  record TooShort(int min) implements FieldReason {}

  @Refuses(reason = "unstorable_text", text = "must not contain NUL or half a surrogate pair")
  record UnstorableText() implements FieldReason {}

  @Refuses(reason = "wrong_format", text = "has the wrong format")
  record WrongFormat() implements FieldReason {}

  @Refuses(reason = "wrong_number_of_entries", text = "must have {min} to {max} entries")
  record WrongNumberOfEntries(int min, int max) implements FieldReason {}

  @Refuses(reason = "wrong_type", text = "has the wrong type")
  record WrongType() implements FieldReason {}

  @Refuses(reason = "year_out_of_range", text = "must be in the years 1900 to 9999")
  record YearOutOfRange() implements FieldReason {}
}
