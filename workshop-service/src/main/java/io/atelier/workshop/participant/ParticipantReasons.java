package io.atelier.workshop.participant;

import io.atelier.protocol.FieldReason;
import io.atelier.protocol.Refuses;

/** Why this package refuses a request. */
final class ParticipantReasons {
  private ParticipantReasons() {}

  @Refuses(reason = "not_a_user_id", text = "must be a user's id")
  record NotAUserId() implements FieldReason {}
}
