package io.atelier.workshop.core.commit;

import io.atelier.protocol.Refusal;

/**
 * A refusal that came after a change. Storing the transaction would keep what the sender is told
 * has not happened, so this rolls it back, and the others in it run again.
 */
final class LateRefusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Not the cause, since its text may quote what people wrote and must stay out of the log. */
  final Refusal refusal;

  LateRefusal(Refusal refusal, String change) {
    super("Refused with " + refusal.code().wireName() + " after a change: " + change);
    this.refusal = refusal;
  }
}
