package io.atelier.workshop.roster;

import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.core.commit.GroupCommit;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.identity.PreviousSignIn;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.input.Input;
import io.atelier.workshop.core.input.Text;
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
import org.jspecify.annotations.Nullable;

/**
 * A link belongs to whoever first uses it. A guest's then opens that seat, and no other, on any
 * device. An account's works only for that account, and signs nobody in.
 */
@Tag(name = "Joining")
@Path("/api/v1/auth/personal-link")
public final class PersonalLinkResource {
  private final CurrentCaller caller;
  private final Input input;
  private final Transactions transactions;
  private final GroupCommit groupCommit;
  private final PersonalLinks links;
  private final Entries entries;
  private final PersonalLinkClaims claims;

  PersonalLinkResource(
      CurrentCaller caller,
      Input input,
      Transactions transactions,
      GroupCommit groupCommit,
      PersonalLinks links,
      Entries entries,
      PersonalLinkClaims claims) {
    this.caller = caller;
    this.input = input;
    this.transactions = transactions;
    this.groupCommit = groupCommit;
    this.links = links;
    this.entries = entries;
    this.claims = claims;
  }

  /**
   * {@code name} is needed only from a new guest whose entry has none. With {@code samePerson}, a
   * guest says whether the link is theirs or that of someone else at this computer.
   */
  public record PersonalLink(
      @NotNull String token,
      @Nullable @Text(max = User.MAX_NAME_LENGTH) String name,
      @Nullable Boolean samePerson) {}

  @POST
  @Path("preview")
  @SecurityRequirements
  @Operation(summary = "Whose a personal link is, and to which workshop")
  public PersonalLinkClaims.Invited preview(PersonalLink body) {
    UUID entryId = links.read(input.valid(body).token());
    Optional<UUID> callerId = caller.optionalUserId();
    return transactions.readAtOneMoment(() -> claims.preview(entry(entryId), callerId));
  }

  @POST
  @Blocking
  @SecurityRequirements
  @Operation(
      summary = "Take the seat that a personal link is for",
      description = "A guest also gets a `token`, and the cookie.")
  @APIResponse(
      responseCode = "200",
      content =
          @Content(
              mediaType = "application/json",
              schema = @Schema(implementation = PersonalLinkClaims.Claimed.class)))
  public CompletionStage<Response> join(PersonalLink body) {
    PersonalLink form = input.valid(body);
    UUID entryId = links.read(form.token());
    // Here same_person says only whose the link is, and signs nobody out.
    Optional<PreviousSignIn> previous = PreviousSignIn.of(caller, true);
    UUID workshopId = transactions.call(() -> entry(entryId)).workshopId();
    return groupCommit
        .submit(
            workshopId,
            commit ->
                claims.claim(
                    commit,
                    entries.locked(entryId).orElseThrow(PersonalLinks::unknown),
                    previous,
                    form))
        .thenApply(PersonalLinkResource::answer);
  }

  /**
   * The browser remembers the seat's user too, since renewing the link can end a hold on the seat.
   */
  private static Response answer(PersonalLinkClaims.Outcome outcome) {
    PersonalLinkClaims.Claimed claimed = outcome.answer();
    Response.ResponseBuilder response = Response.ok(claimed);
    if (claimed.token() != null) {
      response
          .header(Routes.SIGNED_IN_HEADER, claimed.token())
          .header(Routes.GUEST_HEADER, claimed.user().id())
          .header(Routes.GUEST_HEADER, outcome.seatUserId());
    }
    return response.build();
  }

  private Entry entry(UUID id) {
    return entries.find(id).orElseThrow(PersonalLinks::unknown);
  }
}
