package io.atelier.workshop.join;

import io.atelier.protocol.Json;
import io.atelier.protocol.internal.Identity;
import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.core.commit.GroupCommit;
import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.identity.PreviousSignIn;
import io.atelier.workshop.core.identity.SignIns;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.identity.UserView;
import io.atelier.workshop.core.input.Input;
import io.atelier.workshop.core.input.Text;
import io.atelier.workshop.idempotency.KeyedRequest;
import io.smallrye.common.annotation.Blocking;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirements;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jspecify.annotations.Nullable;

@Tag(name = "Joining")
@Path("/api/v1/auth")
public final class GuestResource {
  /** It is short, since whoever has the key and the body can sign in as the guest. */
  private static final Duration KEY_LIFETIME = Duration.ofHours(1);

  /** A shorter key could be guessed, so it counts only on the network that it came from. */
  private static final int UNGUESSABLE_KEY_LENGTH = 16;

  private final CurrentCaller caller;
  private final Input input;
  private final JoinCodeLookup joinCodes;
  private final GroupCommit groupCommit;
  private final GuestJoins joins;
  private final SignIns signIns;

  GuestResource(
      CurrentCaller caller,
      Input input,
      JoinCodeLookup joinCodes,
      GroupCommit groupCommit,
      GuestJoins joins,
      SignIns signIns) {
    this.caller = caller;
    this.input = input;
    this.joinCodes = joinCodes;
    this.groupCommit = groupCommit;
    this.joins = joins;
    this.signIns = signIns;
  }

  public record GuestJoin(
      @NotNull @Text(max = JoinCodeLookup.MAX_TYPED_LENGTH) String joinCode,
      @NotNull @Text(max = User.MAX_NAME_LENGTH) String name,
      @Schema(description = PreviousSignIn.SAME_PERSON) @Nullable Boolean samePerson) {}

  public record GuestSignedIn(String token, UserView user, UUID workshopId) {}

  @POST
  @Blocking
  @Path("guest")
  @SecurityRequirements
  @Operation(
      summary = "Take a seat without an account",
      description =
          "A caller who is signed in as a guest keeps their seats, unless they already sit in"
              + " this workshop under another name.")
  @APIResponse(
      responseCode = "201",
      content =
          @Content(
              mediaType = "application/json",
              schema = @Schema(implementation = GuestSignedIn.class)))
  public CompletionStage<Response> join(
      @RestHeader(Routes.IDEMPOTENCY_KEY_HEADER) @Parameter(description = KeyedRequest.DESCRIPTION)
          @Nullable String key,
      GuestJoin body) {
    GuestJoin form = input.valid(body);
    Optional<PreviousSignIn> previous = PreviousSignIn.of(caller, form.samePerson());
    Visitor visitor =
        Boolean.FALSE.equals(form.samePerson())
            ? Visitor.of(caller).asStranger()
            : Visitor.of(caller);
    String scope =
        key != null && key.length() < UNGUESSABLE_KEY_LENGTH
            ? "guests of " + caller.network()
            : "guests";
    Optional<KeyedRequest> keyed = KeyedRequest.of(key, scope, form, KEY_LIFETIME);
    JoinCodeLookup.Match found = joinCodes.find(form.joinCode());
    return groupCommit.submit(
        found.workshopId(),
        commit -> {
          JoinCodeLookup.requireSameCode(found, commit);
          GuestJoins.Admitted admitted =
              keyed.isPresent()
                  ? joins.admitOnce(commit, visitor, form.name(), keyed.get())
                  : joins.admit(commit, visitor, form.name());
          previous.ifPresent(signIns::replace);
          return answer(found.workshopId(), admitted);
        });
  }

  private static Response answer(UUID workshopId, GuestJoins.Admitted admitted) {
    User guest = admitted.guest();
    SignIns.Issued signIn = admitted.signIn();
    return Response.status(Response.Status.CREATED)
        .header(Routes.SIGNED_IN_HEADER, signIn.token())
        .header(Routes.GUEST_HEADER, guest.id)
        .header(
            Routes.IDENTITY_HEADER,
            Json.write(new Identity(guest.id.toString(), signIn.id().toString())))
        .entity(new GuestSignedIn(signIn.token(), UserView.of(guest), workshopId))
        .build();
  }
}
