package io.atelier.workshop.core.shared;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;

/** Why this package refuses a request. */
final class SharedReasons {
  private SharedReasons() {}

  @Refuses(
      reason = "still_being_built",
      code = ErrorCode.OVERLOADED,
      text = "This is still being put together. Try again shortly.")
  record StillBeingBuilt() implements Reason {}
}
