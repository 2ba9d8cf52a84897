package io.atelier.workshop.join;

import io.atelier.protocol.Json;
import io.atelier.protocol.Role;
import io.atelier.protocol.internal.Identity;
import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.GroupCommit;
import io.atelier.workshop.core.commit.Seating;
import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.identity.SignIns;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.identity.UserView;
import io.atelier.workshop.core.identity.Users;
import io.atelier.workshop.core.input.Input;
import io.atelier.workshop.core.input.Text;
import io.atelier.workshop.core.room.Participant;
import io.smallrye.common.annotation.Blocking;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirements;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Tag(name = "Joining")
@Path("/api/v1/auth")
public final class GuestResource {
  private final CurrentCaller caller;
  private final Input input;
  private final JoinCodeLookup joinCodes;
  private final GroupCommit groupCommit;
  private final Seating seating;
  private final Users users;
  private final SignIns signIns;

  GuestResource(
      CurrentCaller caller,
      Input input,
      JoinCodeLookup joinCodes,
      GroupCommit groupCommit,
      Seating seating,
      Users users,
      SignIns signIns) {
    this.caller = caller;
    this.input = input;
    this.joinCodes = joinCodes;
    this.groupCommit = groupCommit;
    this.seating = seating;
    this.users = users;
    this.signIns = signIns;
  }

  public record GuestJoin(
      @NotNull @Text(max = JoinCodeLookup.MAX_TYPED_LENGTH) String joinCode,
      @NotNull @Text(max = User.MAX_NAME_LENGTH) String name) {}

  public record GuestSignedIn(String token, UserView user, UUID workshopId) {}

  @POST
  @Blocking
  @Path("guest")
  @SecurityRequirements
  @Operation(
      summary = "Take a seat without an account",
      description =
          "A caller who is signed in as a guest stays the same user, unless they already sit in"
              + " this workshop under another name.")
  @APIResponse(
      responseCode = "201",
      content =
          @Content(
              mediaType = "application/json",
              schema = @Schema(implementation = GuestSignedIn.class)))
  public CompletionStage<Response> join(GuestJoin body) {
    GuestJoin form = input.valid(body);
    Optional<UUID> callerId = caller.optionalUserId();
    JoinCodeLookup.Match found = joinCodes.find(form.joinCode());
    return groupCommit.submit(
        found.workshopId(),
        commit -> {
          JoinCodeLookup.requireSameCode(found, commit);
          return admit(commit, callerId, form.name());
        });
  }

  private Response admit(Commit commit, Optional<UUID> callerId, String name) {
    Optional<Participant> seat =
        callerId.flatMap(commit::participant).filter(Participant::isSeated);
    // Another name at an occupied seat is another person at a shared computer.
    Optional<User> returning =
        callerId
            .filter(id -> seat.isEmpty() || seat.get().name.equalsIgnoreCase(name))
            .flatMap(users::findByIdOptional)
            .filter(
                user -> user.isGuest() && !user.disabled && user.canSitIn(commit.workshop().id));
    User guest = returning.orElseGet(() -> User.named(name, commit.now()));
    if (returning.isEmpty()) {
      commit.expectNewcomer(guest.id);
    }
    if (returning.isEmpty() || seat.isEmpty()) {
      JoinCodeLookup.requireAccess(commit.workshop(), guest);
      // Under the sign-in that they have, so that a new name is no way round a ban.
      seating.requireMayJoin(
          commit, seat.isEmpty() ? callerId.orElse(guest.id) : guest.id, Role.ATTENDEE);
      guest.name = name;
      seating.seat(commit, guest, Role.ATTENDEE);
    }
    SignIns.Issued signIn = returning.isPresent() ? signIns.start(guest) : signIns.draw();
    if (returning.isEmpty()) {
      NewGuests.of(commit, signIns).add(guest, signIn);
    }
    return Response.status(Response.Status.CREATED)
        .header(Routes.SIGNED_IN_HEADER, signIn.token())
        .header(
            Routes.IDENTITY_HEADER,
            Json.write(new Identity(guest.id.toString(), signIn.id().toString())))
        .entity(new GuestSignedIn(signIn.token(), UserView.of(guest), commit.workshop().id))
        .build();
  }
}
