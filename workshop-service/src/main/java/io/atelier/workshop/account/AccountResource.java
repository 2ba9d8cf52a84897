package io.atelier.workshop.account;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.identity.OpaqueTokens;
import io.atelier.workshop.core.identity.PreviousSignIn;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.input.Input;
import io.atelier.workshop.core.input.Text;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirements;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Tag(name = "Accounts")
@Path("/api/v1/auth")
public final class AccountResource {
  private static final int MAX_EMAIL_LENGTH = 254;

  private final CurrentCaller caller;
  private final Input input;
  private final Accounts accounts;
  private final PasswordThreads passwordThreads;
  private final OpaqueTokens tokens;
  private final Settings settings;

  AccountResource(
      CurrentCaller caller,
      Input input,
      Accounts accounts,
      PasswordThreads passwordThreads,
      OpaqueTokens tokens,
      Settings settings) {
    this.caller = caller;
    this.input = input;
    this.accounts = accounts;
    this.passwordThreads = passwordThreads;
    this.tokens = tokens;
    this.settings = settings;
  }

  /** {@code sso} is the name of single sign-on, if there is any. */
  @Schema(name = "SignInOptions")
  public record Options(String signUp, @Schema(nullable = true) @Nullable String sso) {}

  public record Registration(
      @NotNull @Email @Text(max = MAX_EMAIL_LENGTH) String email,
      @NotNull @Text(min = Passwords.MIN_LENGTH, max = Passwords.MAX_LENGTH) String password,
      @NotNull @Text(max = User.MAX_NAME_LENGTH) String name,
      @Nullable String invitation,
      @Schema(description = PreviousSignIn.SAME_PERSON) @Nullable Boolean samePerson) {
    /** A phone's keyboard puts a space after an address. */
    public Registration {
      if (email != null) {
        email = email.strip();
      }
    }
  }

  public record Login(
      @NotNull @Text(max = MAX_EMAIL_LENGTH) String email,
      @NotNull @Text(max = Passwords.MAX_LENGTH) String password,
      @Schema(description = PreviousSignIn.SAME_PERSON) @Nullable Boolean samePerson) {}

  @GET
  @Path("options")
  @SecurityRequirements
  @Operation(summary = "The ways to sign up and in")
  public Options options() {
    return new Options(
        settings.signUp().name().toLowerCase(Locale.ROOT),
        settings.oidc().issuer().isPresent() ? settings.oidc().name() : null);
  }

  @POST
  @Path("register")
  @SecurityRequirements
  @Operation(summary = "Make an account and sign in")
  @APIResponse(
      responseCode = "201",
      content =
          @Content(
              mediaType = "application/json",
              schema = @Schema(implementation = SignedIn.class)))
  public CompletionStage<Response> register(Registration body) {
    if (settings.signUp() == Settings.SignUp.CLOSED) {
      throw new Refusal(new AccountReasons.SignUpClosed());
    }
    Registration form = input.valid(body);
    boolean byInvitation = settings.signUp() == Settings.SignUp.INVITATION;
    if (byInvitation && form.invitation() == null) {
      throw new Refusal(new AccountReasons.SignUpNeedsInvitation());
    }
    Optional<PreviousSignIn> previous = PreviousSignIn.of(caller, form.samePerson());
    PasswordSource source = PasswordSource.of(caller, tokens);
    return passwordThreads
        .submit(
            () ->
                accounts.register(
                    previous,
                    source,
                    form.email(),
                    form.password(),
                    form.name(),
                    byInvitation ? form.invitation() : null))
        .thenApply(
            started -> SignedIn.answer(started, source).status(Response.Status.CREATED).build());
  }

  @POST
  @Path("login")
  @SecurityRequirements
  @Operation(summary = "Sign in")
  @APIResponse(
      responseCode = "200",
      content =
          @Content(
              mediaType = "application/json",
              schema = @Schema(implementation = SignedIn.class)))
  public CompletionStage<Response> logIn(Login body) {
    Login form = input.valid(body);
    Optional<PreviousSignIn> previous = PreviousSignIn.of(caller, form.samePerson());
    PasswordSource source = PasswordSource.of(caller, tokens);
    return passwordThreads
        .submit(() -> accounts.logIn(previous, source, form.email(), form.password()))
        .thenCompose(checked -> checked)
        .thenApply(started -> SignedIn.answer(started, source).build());
  }

  @Schema(name = "PasswordReset")
  public record Reset(
      @NotNull String token,
      @NotNull @Text(min = Passwords.MIN_LENGTH, max = Passwords.MAX_LENGTH) String password,
      @Schema(description = PreviousSignIn.SAME_PERSON) @Nullable Boolean samePerson) {}

  @POST
  @Path("reset")
  @SecurityRequirements
  @Operation(
      summary = "Set a password with a reset link's token, and sign in",
      description = "It ends every other sign-in and API token of the account.")
  @APIResponse(
      responseCode = "200",
      content =
          @Content(
              mediaType = "application/json",
              schema = @Schema(implementation = SignedIn.class)))
  public CompletionStage<Response> reset(Reset body) {
    Reset form = input.valid(body);
    Optional<PreviousSignIn> previous = PreviousSignIn.of(caller, form.samePerson());
    PasswordSource source = PasswordSource.of(caller, tokens);
    return passwordThreads
        .submit(() -> accounts.reset(previous, source, form.token(), form.password()))
        .thenApply(started -> SignedIn.answer(started, source).build());
  }
}
