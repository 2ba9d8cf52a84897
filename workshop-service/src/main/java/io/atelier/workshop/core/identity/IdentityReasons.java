package io.atelier.workshop.core.identity;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;

/** Why this package refuses a request. */
final class IdentityReasons {
  private IdentityReasons() {}

  @Refuses(
      reason = "account_disabled",
      code = ErrorCode.ACCOUNT_DISABLED,
      text = "This account is disabled. Ask the admin.")
  record AccountDisabled() implements Reason {}

  @Refuses(reason = "admin_only", code = ErrorCode.FORBIDDEN, text = "Only an admin may do this.")
  record AdminOnly() implements Reason {}

  @Refuses(
      reason = "not_for_api_tokens",
      code = ErrorCode.FORBIDDEN,
      text = "An API token cannot do this. Sign in instead.")
  record NotForApiTokens() implements Reason {}
}
