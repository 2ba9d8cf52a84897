package io.atelier.workshop.feedback;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.FieldReason;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;

/** Why this package refuses a request. */
final class FeedbackReasons {
  private FeedbackReasons() {}

  @Refuses(
      reason = "too_many_feedback_cards",
      code = ErrorCode.LIMIT_REACHED,
      text = "You have given {max} cards already.")
  record TooManyFeedbackCards(int max) implements Reason {}

  @Refuses(reason = "empty_feedback", text = "or did_not_work must be given")
  record EmptyFeedback() implements FieldReason {}
}
