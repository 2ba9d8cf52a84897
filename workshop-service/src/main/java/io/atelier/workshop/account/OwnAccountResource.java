package io.atelier.workshop.account;

import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.identity.OpaqueTokens;
import io.atelier.workshop.core.identity.SignIns;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.identity.UserView;
import io.atelier.workshop.core.identity.Users;
import io.atelier.workshop.core.input.Input;
import io.atelier.workshop.core.input.Text;
import io.smallrye.common.annotation.Blocking;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Tag(name = "Accounts")
@Path("/api/v1/auth")
public final class OwnAccountResource {
  private final CurrentCaller caller;
  private final Input input;
  private final Transactions transactions;
  private final SignIns signIns;
  private final Users users;
  private final Accounts accounts;
  private final PasswordThreads passwordThreads;
  private final AccountRename accountRename;
  private final Erasure erasure;
  private final OpaqueTokens tokens;

  OwnAccountResource(
      CurrentCaller caller,
      Input input,
      Transactions transactions,
      SignIns signIns,
      Users users,
      Accounts accounts,
      PasswordThreads passwordThreads,
      AccountRename accountRename,
      Erasure erasure,
      OpaqueTokens tokens) {
    this.caller = caller;
    this.input = input;
    this.transactions = transactions;
    this.signIns = signIns;
    this.users = users;
    this.accounts = accounts;
    this.passwordThreads = passwordThreads;
    this.accountRename = accountRename;
    this.erasure = erasure;
    this.tokens = tokens;
  }

  public record NewName(@NotNull @Text(max = User.MAX_NAME_LENGTH) String name) {}

  public record NewPassword(
      @NotNull @Text(max = Passwords.MAX_LENGTH) String currentPassword,
      @NotNull @Text(min = Passwords.MIN_LENGTH, max = Passwords.MAX_LENGTH) String newPassword) {}

  /** The password is required of those who have one. */
  @Schema(name = "AccountDeletion")
  public record AccountDeletion(@Nullable @Text(max = Passwords.MAX_LENGTH) String password) {}

  @PATCH
  @Path("me")
  @Operation(summary = "Change the caller's name, also in their workshops that are not over")
  public UserView rename(NewName body) {
    UUID userId = caller.userId();
    String name = input.valid(body).name();
    return transactions.call(() -> UserView.of(accountRename.rename(userId, name)));
  }

  @POST
  @Blocking
  @Path("password")
  @Operation(summary = "Change the caller's password, and end their other sign-ins")
  @APIResponse(responseCode = "204", description = "Changed")
  public CompletionStage<Response> changePassword(NewPassword body) {
    User user = userWithoutApiToken();
    UUID signInId = caller.signInId();
    PasswordSource source = PasswordSource.of(caller, tokens);
    NewPassword form = input.valid(body);
    if (user.passwordHash == null) {
      throw new Refusal(new AccountReasons.NoPasswordToChange());
    }
    return passwordThreads.submit(
        () -> {
          accounts.confirm(user, "current_password", form.currentPassword());
          accounts.changePassword(user.id, signInId, source, form.newPassword());
          return Response.noContent().header(Routes.BROWSER_HEADER, source.browserId()).build();
        });
  }

  @POST
  @Blocking
  @Path("delete-account")
  @Operation(summary = "Delete the caller's account, and make what they wrote anonymous")
  @APIResponse(responseCode = "204", description = "Deleted, and signed out")
  public CompletionStage<Response> delete(AccountDeletion body) {
    User user = userWithoutApiToken();
    AccountDeletion form = input.valid(body);
    return passwordThreads.submit(
        () -> {
          accounts.confirm(user, "password", form.password());
          transactions.run(() -> erasure.begin(user.id));
          return Response.noContent()
              .header(Routes.SIGNED_OUT_HEADER, "true")
              .header(Routes.REMEMBER_USER_HEADER, user.isGuest() ? "true" : null)
              .build();
        });
  }

  private User userWithoutApiToken() {
    UUID userId = caller.userId();
    UUID signInId = caller.signInId();
    return transactions.call(
        () -> {
          signIns.requireNotApiToken(signInId);
          return users.signedIn(userId);
        });
  }
}
