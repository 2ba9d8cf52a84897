package io.atelier.workshop.roster;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;

/** Why this package refuses a request. */
final class RosterReasons {
  private RosterReasons() {}

  @Refuses(
      reason = "link_belongs_to_an_account",
      code = ErrorCode.ACCOUNT_REQUIRED,
      text = "This link was first used with an account. Sign in to that one.")
  record LinkBelongsToAnAccount() implements Reason {}

  @Refuses(
      reason = "link_is_someone_elses",
      code = ErrorCode.FORBIDDEN,
      text = "You are in this workshop already, and this link is someone else's.")
  record LinkIsSomeoneElses() implements Reason {}

  @Refuses(
      reason = "roster_full",
      code = ErrorCode.LIMIT_REACHED,
      text = "A roster holds at most {max, number} people.")
  record RosterFull(int max) implements Reason {}

  @Refuses(
      reason = "roster_has_too_many_teams",
      code = ErrorCode.LIMIT_REACHED,
      text = "The list names more than {max, number} teams.")
  record RosterHasTooManyTeams(int max) implements Reason {}

  @Refuses(
      reason = "unknown_personal_link",
      code = ErrorCode.UNKNOWN_LINK,
      text =
          "This link is not valid. Check that it is whole, or ask your instructor for a new one.")
  record UnknownPersonalLink() implements Reason {}
}
