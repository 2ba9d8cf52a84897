package io.atelier.workshop.idempotency;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.FieldReason;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;

/** Why this package refuses a request. */
final class IdempotencyReasons {
  private IdempotencyReasons() {}

  @Refuses(
      reason = "idempotency_key_reused",
      code = ErrorCode.INVALID_TRANSITION,
      text = "This Idempotency-Key was used for a different request.")
  record KeyReused() implements Reason {}

  @Refuses(
      reason = "not_an_idempotency_key",
      text = "must be 1 to {max} printable ASCII characters")
  record NotAKey(int max) implements FieldReason {}
}
