package io.atelier.workshop.account;

import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.identity.OpaqueTokens;

/**
 * Where a password comes from.
 *
 * @param browserId from the browser's cookie, or else new
 */
record PasswordSource(String network, String browserId) {
  /** It reads the request, so call it before the request leaves its thread. */
  static PasswordSource of(CurrentCaller caller, OpaqueTokens tokens) {
    return new PasswordSource(caller.network(), caller.browserId().orElseGet(tokens::next));
  }
}
