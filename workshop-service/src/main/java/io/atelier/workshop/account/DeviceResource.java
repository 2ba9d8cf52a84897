package io.atelier.workshop.account;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.carryover.SeatCarryOver;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.http.Site;
import io.atelier.workshop.core.identity.PreviousSignIn;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.identity.Users;
import io.atelier.workshop.core.input.Input;
import io.vertx.core.http.HttpServerRequest;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.UUID;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirements;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/** Lets a guest, who has no password, be the same person on a second device. */
@Tag(name = "Accounts")
@Path("/api/v1/auth")
public final class DeviceResource {
  private static final Duration LIFETIME = Duration.ofMinutes(10);

  private final CurrentCaller caller;
  private final Input input;
  private final Transactions transactions;
  private final Users users;
  private final SeatCarryOver carryOver;
  private final LinkTokens linkTokens;

  DeviceResource(
      CurrentCaller caller,
      Input input,
      Transactions transactions,
      Users users,
      SeatCarryOver carryOver,
      LinkTokens linkTokens) {
    this.caller = caller;
    this.input = input;
    this.transactions = transactions;
    this.users = users;
    this.carryOver = carryOver;
    this.linkTokens = linkTokens;
  }

  public record DeviceToken(
      @NotNull String token,
      @Schema(description = PreviousSignIn.SAME_PERSON) @Nullable Boolean samePerson) {}

  @POST
  @Path("device-link")
  @ResponseStatus(201)
  @Operation(summary = "A link that signs one more device in as this guest, within ten minutes")
  @APIResponse(
      responseCode = "201",
      content =
          @Content(
              mediaType = "application/json",
              schema = @Schema(implementation = LinkTokens.Issued.class)))
  public LinkTokens.Issued link(@jakarta.ws.rs.core.Context HttpServerRequest request) {
    UUID userId = caller.userId();
    return transactions.call(
        () -> {
          if (!users.locked(userId).isGuest()) {
            throw new Refusal(new AccountReasons.DeviceLinkIsForGuests());
          }
          return linkTokens.issueFor(userId, LinkTokens.Kind.DEVICE, LIFETIME, Site.of(request));
        });
  }

  @POST
  @Path("device")
  @SecurityRequirements
  @Operation(summary = "Sign in with a device link's token")
  @APIResponse(
      responseCode = "200",
      content =
          @Content(
              mediaType = "application/json",
              schema = @Schema(implementation = SignedIn.class)))
  public Response signIn(DeviceToken body) {
    String token = input.valid(body).token();
    Supplier<User> guest =
        () ->
            users.signedIn(requireNonNull(linkTokens.use(LinkTokens.Kind.DEVICE, token).userId()));
    return SignedIn.answer(carryOver.signIn(PreviousSignIn.of(caller, body.samePerson()), guest))
        .build();
  }
}
