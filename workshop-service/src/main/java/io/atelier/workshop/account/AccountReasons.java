package io.atelier.workshop.account;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.FieldReason;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refuses;

/** Why this package refuses a request. */
final class AccountReasons {
  private AccountReasons() {}

  @Refuses(
      reason = "account_has_no_password",
      code = ErrorCode.INVALID_TRANSITION,
      text = "This account uses single sign-on, and has no password.")
  record AccountHasNoPassword() implements Reason {}

  @Refuses(
      reason = "admin_cannot_be_deleted",
      code = ErrorCode.FORBIDDEN,
      text = "An admin's account comes from the server's settings, and stays.")
  record AdminCannotBeDeleted() implements Reason {}

  @Refuses(
      reason = "cannot_disable_self",
      code = ErrorCode.FORBIDDEN,
      text = "You cannot disable your own account.")
  record CannotDisableSelf() implements Reason {}

  @Refuses(
      reason = "device_link_is_for_guests",
      code = ErrorCode.FORBIDDEN,
      text = "With an account, sign in on the other device.")
  record DeviceLinkIsForGuests() implements Reason {}

  @Refuses(
      reason = "email_taken",
      code = ErrorCode.EMAIL_TAKEN,
      text = "This email address already has an account.")
  record EmailTaken() implements Reason {}

  @Refuses(
      reason = "guest_cannot_have_tokens",
      code = ErrorCode.ACCOUNT_REQUIRED,
      text = "Only an account can have API tokens.")
  record GuestCannotHaveTokens() implements Reason {}

  @Refuses(
      reason = "guest_has_no_password",
      code = ErrorCode.ACCOUNT_REQUIRED,
      text = "A guest has no password.")
  record GuestHasNoPassword() implements Reason {}

  @Refuses(
      reason = "invitations_are_off",
      code = ErrorCode.SIGN_UP_CLOSED,
      text = "Sign-up is closed. Set ATELIER_SIGN_UP to invitation first.")
  record InvitationsAreOff() implements Reason {}

  @Refuses(
      reason = "link_used_or_expired",
      code = ErrorCode.UNKNOWN_LINK,
      text = "This link has been used or has run out. Ask for a new one.")
  record LinkUsedOrExpired() implements Reason {}

  @Refuses(
      reason = "no_password_to_change",
      code = ErrorCode.FORBIDDEN,
      text = "You sign in without a password.")
  record NoPasswordToChange() implements Reason {}

  @Refuses(
      reason = "only_instructor_of_workshop",
      code = ErrorCode.LAST_INSTRUCTOR,
      text = "You are the only instructor of “{title}”. End it, delete it or hand it over first.")
  record OnlyInstructorOfWorkshop(String title) implements Reason {}

  @Refuses(
      reason = "sign_up_closed",
      code = ErrorCode.SIGN_UP_CLOSED,
      text = "Sign-up is closed on this server.")
  record SignUpClosed() implements Reason {}

  @Refuses(
      reason = "sign_up_needs_invitation",
      code = ErrorCode.INVITATION_REQUIRED,
      text = "Sign-up takes an invitation link here.")
  record SignUpNeedsInvitation() implements Reason {}

  @Refuses(
      reason = "too_many_api_tokens",
      code = ErrorCode.LIMIT_REACHED,
      text = "You have {max} API tokens. Revoke one first.")
  record TooManyApiTokens(int max) implements Reason {}

  @Refuses(
      reason = "too_many_invitations",
      code = ErrorCode.LIMIT_REACHED,
      text = "{max} invitations are open. Revoke some first.")
  record TooManyInvitations(int max) implements Reason {}

  @Refuses(
      reason = "too_many_wrong_passwords",
      code = ErrorCode.RATE_LIMITED,
      text = "Too many wrong passwords for this address. Wait a little, and try again.")
  record TooManyWrongPasswords() implements Reason {}

  @Refuses(
      reason = "wrong_credentials",
      code = ErrorCode.WRONG_CREDENTIALS,
      text = "The email address or password is wrong.")
  record WrongCredentials() implements Reason {}

  @Refuses(reason = "wrong_password", text = "must be your present password")
  record WrongPassword() implements FieldReason {}
}
