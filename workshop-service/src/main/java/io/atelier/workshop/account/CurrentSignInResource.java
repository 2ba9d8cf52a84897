package io.atelier.workshop.account;

import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.carryover.EarlierGuests;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.identity.SignIns;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.identity.UserView;
import io.atelier.workshop.core.identity.Users;
import io.atelier.workshop.core.room.UserSeats;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Tag(name = "Accounts")
@Path("/api/v1/auth")
public final class CurrentSignInResource {
  private final CurrentCaller caller;
  private final Transactions transactions;
  private final Users users;
  private final SignIns signIns;
  private final UserSeats seats;
  private final GuestSignIns guestSignIns;
  private final EarlierGuests earlierGuests;

  CurrentSignInResource(
      CurrentCaller caller,
      Transactions transactions,
      Users users,
      SignIns signIns,
      UserSeats seats,
      GuestSignIns guestSignIns,
      EarlierGuests earlierGuests) {
    this.caller = caller;
    this.transactions = transactions;
    this.users = users;
    this.signIns = signIns;
    this.seats = seats;
    this.guestSignIns = guestSignIns;
    this.earlierGuests = earlierGuests;
  }

  @GET
  @Path("me")
  @Operation(
      summary = "The signed-in user",
      description = "It renews the sign-in, unless that is an API token.")
  @APIResponse(
      responseCode = "200",
      content =
          @Content(
              mediaType = "application/json",
              schema = @Schema(implementation = UserView.class)))
  public Response me() {
    UUID userId = caller.userId();
    UUID signInId = caller.signInId();
    return transactions.call(
        () -> {
          User user = users.signedIn(userId);
          boolean renewed = signIns.renew(signInId);
          // The browser's list of its guests lasts as long as their sign-in.
          return Response.ok(UserView.of(user))
              .header(Routes.RENEWED_HEADER, renewed ? "true" : null)
              .header(Routes.REMEMBER_USER_HEADER, renewed && user.isGuest() ? "true" : null)
              .build();
        });
  }

  public record SignInsEnded(int ended) {}

  @POST
  @Path("logout-others")
  @Operation(summary = "End the caller's other sign-ins, but no API token")
  public SignInsEnded logOutOthers() {
    UUID userId = caller.userId();
    UUID signInId = caller.signInId();
    return transactions.call(
        () -> {
          signIns.requireNotApiToken(signInId);
          int earlier = guestSignIns.endEarlier(userId);
          earlierGuests.reclaim(userId);
          int own =
              users.signedIn(userId).isGuest()
                  ? guestSignIns.endAllBut(userId, signInId)
                  : signIns.endOthers(userId, signInId);
          return new SignInsEnded(earlier + own);
        });
  }

  @POST
  @Path("logout")
  @Operation(summary = "End this sign-in and close its sockets")
  @APIResponse(responseCode = "204", description = "Signed out")
  public Response logOut() {
    UUID signInId = caller.signInId();
    UUID userId = caller.userId();
    // An account that no ban can be about leaves nothing behind in the browser.
    boolean remember =
        transactions.call(
            () -> {
              signIns.end(signInId);
              return users.findByIdOptional(userId).filter(User::isGuest).isPresent()
                  || seats.anyLeft(userId);
            });
    return Response.noContent()
        .header(Routes.SIGNED_OUT_HEADER, "true")
        .header(Routes.REMEMBER_USER_HEADER, remember ? "true" : null)
        .build();
  }
}
