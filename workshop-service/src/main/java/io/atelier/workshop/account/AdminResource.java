package io.atelier.workshop.account;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.http.Paging;
import io.atelier.workshop.core.http.Site;
import io.atelier.workshop.core.identity.Admins;
import io.atelier.workshop.core.identity.SignIns;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.identity.Users;
import io.atelier.workshop.core.input.Search;
import io.vertx.core.http.HttpServerRequest;
import jakarta.persistence.LockModeType;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Tag(name = "Administration")
@Path("/api/v1/admin/accounts")
public final class AdminResource {
  private static final Duration RESET_LIFETIME = Duration.ofDays(1);

  private final CurrentCaller caller;
  private final Admins admins;
  private final Users users;
  private final SignIns signIns;
  private final GuestSignIns guestSignIns;
  private final LinkTokens linkTokens;

  AdminResource(
      CurrentCaller caller,
      Admins admins,
      Users users,
      SignIns signIns,
      GuestSignIns guestSignIns,
      LinkTokens linkTokens) {
    this.caller = caller;
    this.admins = admins;
    this.users = users;
    this.signIns = signIns;
    this.guestSignIns = guestSignIns;
    this.linkTokens = linkTokens;
  }

  public record Account(
      UUID id,
      String name,
      @Schema(nullable = true) @Nullable String email,
      boolean admin,
      boolean sso,
      boolean disabled,
      Instant createdAt) {}

  @GET
  @Operation(
      summary = "The accounts, newest first (admins)",
      description = "`q` is any part of a name or an address.")
  public Page<Account> list(@RestQuery @Nullable String q, @BeanParam Paging paging) {
    Search search = Search.of(q);
    int limit = paging.limit();
    return admins.call(
        () ->
            users.accounts(
                search, paging.cursor().orElse(Long.MAX_VALUE), limit, AdminResource::view));
  }

  @POST
  @Path("{user_id}/disable")
  @Operation(summary = "Shut an account out, and end its sign-ins and API tokens (admins)")
  @APIResponse(responseCode = "204", description = "Disabled")
  public void disable(@RestPath("user_id") String id) {
    admins.call(
        () -> {
          User user = account(id);
          if (user.id.equals(caller.userId())) {
            throw new Refusal(new AccountReasons.CannotDisableSelf());
          }
          user.disabled = true;
          linkTokens.revokeAll(user.id);
          signIns.endAll(user.id);
          guestSignIns.endEarlier(user.id);
          return user;
        });
  }

  @POST
  @Path("{user_id}/enable")
  @Operation(summary = "Let a disabled account sign in again (admins)")
  @APIResponse(responseCode = "204", description = "Enabled")
  public void enable(@RestPath("user_id") String id) {
    admins.call(() -> account(id).disabled = false);
  }

  @POST
  @Path("{user_id}/reset-link")
  @ResponseStatus(201)
  @Operation(summary = "A link that sets the account's password, once, within a day (admins)")
  @APIResponse(
      responseCode = "201",
      content =
          @Content(
              mediaType = "application/json",
              schema = @Schema(implementation = LinkTokens.Issued.class)))
  public LinkTokens.Issued resetLink(
      @RestPath("user_id") String id, @jakarta.ws.rs.core.Context HttpServerRequest request) {
    return admins.call(
        () -> {
          signIns.requireNotApiToken(caller.signInId());
          User user = account(id);
          if (user.passwordHash == null) {
            throw new Refusal(new AccountReasons.AccountHasNoPassword());
          }
          return linkTokens.issueFor(
              user.id, LinkTokens.Kind.RESET, RESET_LIFETIME, Site.of(request));
        });
  }

  private User account(String id) {
    return users
        .findByIdOptional(Ids.of("account", id), LockModeType.PESSIMISTIC_WRITE)
        .filter(user -> !user.isGuest())
        .orElseThrow(() -> Ids.notFound("account"));
  }

  private static Account view(User user) {
    return new Account(
        user.id,
        user.name,
        user.email,
        user.admin,
        user.ssoSubject != null,
        user.disabled,
        user.createdAt);
  }
}
