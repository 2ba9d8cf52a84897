package io.atelier.workshop.sso;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;

/** Why this package refuses a request. */
final class SsoReasons {
  private SsoReasons() {}

  @Refuses(
      reason = "domain_not_allowed",
      code = ErrorCode.FORBIDDEN,
      text = "This address is not of a domain that may sign in.")
  record DomainNotAllowed() implements Reason {}

  @Refuses(
      reason = "no_single_sign_on",
      code = ErrorCode.NOT_FOUND,
      text = "This server has no single sign-on.")
  record NoSingleSignOn() implements Reason {}
}
