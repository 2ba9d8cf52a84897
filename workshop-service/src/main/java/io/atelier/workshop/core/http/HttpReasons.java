package io.atelier.workshop.core.http;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;

/** Why this package refuses a request. */
final class HttpReasons {
  private HttpReasons() {}

  @Refuses(
      reason = "body_must_be_json",
      code = ErrorCode.UNSUPPORTED_MEDIA_TYPE,
      text = "Send Content-Type: application/json.")
  record BodyMustBeJson() implements Reason {}

  @Refuses(
      reason = "body_too_large_for_route",
      code = ErrorCode.TOO_LARGE,
      text = "The body is too large.")
  record BodyTooLargeForRoute() implements Reason {}

  @Refuses(
      reason = "cannot_answer_in_that_type",
      code = ErrorCode.NOT_ACCEPTABLE,
      text = "This route cannot answer in that type.")
  record CannotAnswerInThatType() implements Reason {}

  @Refuses(
      reason = "form_instead_of_file",
      code = ErrorCode.UNSUPPORTED_MEDIA_TYPE,
      text = "Send the file's bytes, not a form.")
  record FormInsteadOfFile() implements Reason {}

  @Refuses(
      reason = "no_such_method",
      code = ErrorCode.METHOD_NOT_ALLOWED,
      text = "This route has no such method.")
  record NoSuchMethod() implements Reason {}

  @Refuses(
      reason = "replica_stopping",
      code = ErrorCode.UNAVAILABLE,
      text = "This replica is stopping.")
  record ReplicaStopping() implements Reason {}

  @Refuses(
      reason = "too_many_at_once",
      code = ErrorCode.OVERLOADED,
      text = "Too many {what} are under way. Try again shortly.")
  record TooManyAtOnce(String what) implements Reason {}

  @Refuses(
      reason = "upload_too_large",
      code = ErrorCode.TOO_LARGE,
      text = "The file may have at most {max_bytes} bytes.")
  record UploadTooLarge(int maxBytes) implements Reason {}
}
