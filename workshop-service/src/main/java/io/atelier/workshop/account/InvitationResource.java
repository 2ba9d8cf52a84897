package io.atelier.workshop.account;

import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.http.Site;
import io.atelier.workshop.core.identity.Admins;
import io.atelier.workshop.core.input.Input;
import io.atelier.workshop.core.input.Text;
import io.vertx.core.http.HttpServerRequest;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Duration;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Tag(name = "Administration")
@Path("/api/v1/admin/invitations")
public final class InvitationResource {
  /** So that one page holds them all. */
  private static final int MAX_OPEN = 1_000;

  private final Admins admins;
  private final Input input;
  private final LinkTokens linkTokens;
  private final Settings settings;

  InvitationResource(Admins admins, Input input, LinkTokens linkTokens, Settings settings) {
    this.admins = admins;
    this.input = input;
    this.linkTokens = linkTokens;
    this.settings = settings;
  }

  public record NewInvitation(
      @Nullable @Text(max = 200, mayBeBlank = true) String note,
      @Nullable @Schema(defaultValue = "1") @Min(1) @Max(100_000) Integer uses,
      @Nullable @Schema(defaultValue = "7") @Min(1) @Max(365) Integer days) {}

  @POST
  @ResponseStatus(201)
  @Operation(summary = "Make a link with which people can sign up (admins)")
  @APIResponse(
      responseCode = "201",
      content =
          @Content(
              mediaType = "application/json",
              schema = @Schema(implementation = LinkTokens.Issued.class)))
  public LinkTokens.Issued create(
      NewInvitation body, @jakarta.ws.rs.core.Context HttpServerRequest request) {
    return admins.call(
        () -> {
          NewInvitation form = input.valid(body);
          if (settings.signUp() == Settings.SignUp.CLOSED) {
            throw new Refusal(new AccountReasons.InvitationsAreOff());
          }
          if (linkTokens.invitations().size() >= MAX_OPEN) {
            throw new Refusal(new AccountReasons.TooManyInvitations(MAX_OPEN));
          }
          return linkTokens.issue(
              LinkTokens.Kind.INVITATION,
              null,
              requireNonNullElse(form.note(), ""),
              requireNonNullElse(form.uses(), 1),
              Duration.ofDays(requireNonNullElse(form.days(), 7)),
              Site.of(request));
        });
  }

  @GET
  @Operation(summary = "The invitations that still work, in one page (admins)")
  public Page<LinkTokens.Invitation> list() {
    return admins.call(() -> new Page<>(linkTokens.invitations(), null));
  }

  @DELETE
  @Path("{invitation_id}")
  @Operation(summary = "Revoke an invitation (admins)")
  public void revoke(@RestPath("invitation_id") String id) {
    if (!admins.call(() -> linkTokens.revokeInvitation(Ids.of("invitation", id)))) {
      throw Ids.notFound("invitation");
    }
  }
}
