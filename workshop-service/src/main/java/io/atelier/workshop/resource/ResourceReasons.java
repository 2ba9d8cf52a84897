package io.atelier.workshop.resource;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.FieldReason;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;

/** Why this package refuses a request. */
final class ResourceReasons {
  private ResourceReasons() {}

  @Refuses(
      reason = "not_a_pdf",
      code = ErrorCode.UNSUPPORTED_MEDIA_TYPE,
      text = "This is not a PDF. Export the slides as PDF, and upload that.")
  record NotAPdf() implements Reason {}

  @Refuses(
      reason = "too_many_resources",
      code = ErrorCode.LIMIT_REACHED,
      text = "A workshop can have {max} resources. Delete one first.")
  record TooManyResources(int max) implements Reason {}

  @Refuses(
      reason = "kind_must_be_uploaded",
      text = "must be snippet, link or markdown; a file is uploaded")
  record KindMustBeUploaded() implements FieldReason {}

  @Refuses(reason = "wrong_number_of_slides", text = "must have from 1 to {max} slides")
  record WrongNumberOfSlides(int max) implements FieldReason {}
}
