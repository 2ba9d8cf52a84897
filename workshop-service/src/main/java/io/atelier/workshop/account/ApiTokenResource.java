package io.atelier.workshop.account;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.identity.SignIns;
import io.atelier.workshop.core.identity.Users;
import io.atelier.workshop.core.input.Input;
import io.atelier.workshop.core.input.Text;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Tag(name = "Accounts")
@Path("/api/v1/auth/tokens")
public final class ApiTokenResource {
  static final int MAX_EACH = 50;

  private final CurrentCaller caller;
  private final Input input;
  private final Transactions transactions;
  private final Users users;
  private final SignIns signIns;

  ApiTokenResource(
      CurrentCaller caller, Input input, Transactions transactions, Users users, SignIns signIns) {
    this.caller = caller;
    this.input = input;
    this.transactions = transactions;
    this.users = users;
    this.signIns = signIns;
  }

  public record NewApiToken(
      @NotNull @Text(max = 100) String name,
      @Nullable @Schema(defaultValue = "90") @Min(1) @Max(365) Integer days) {}

  /** {@code token} is only in the answer that makes it. */
  public record ApiToken(
      UUID id,
      String name,
      Instant createdAt,
      Instant expiresAt,
      @Schema(nullable = true) @Nullable Instant usedAt,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String token) {}

  @POST
  @ResponseStatus(201)
  @Operation(summary = "Make an API token, which is shown this once")
  @APIResponse(
      responseCode = "201",
      content =
          @Content(
              mediaType = "application/json",
              schema = @Schema(implementation = ApiToken.class)))
  public ApiToken create(NewApiToken body) {
    UUID userId = caller.userId();
    NewApiToken form = input.valid(body);
    return transactions.call(
        () -> {
          signIns.requireNotApiToken(caller.signInId());
          users.locked(userId).requireAccount(new AccountReasons.GuestCannotHaveTokens());
          if (of(userId).size() >= MAX_EACH) {
            throw new Refusal(new AccountReasons.TooManyApiTokens(MAX_EACH));
          }
          SignIns.Issued issued =
              signIns.issue(
                  userId, form.name(), Duration.ofDays(requireNonNullElse(form.days(), 90)));
          return signIns.apiTokens(userId).stream()
              .filter(stored -> stored.id().equals(issued.id()))
              .map(stored -> view(stored, issued.token()))
              .findAny()
              .orElseThrow();
        });
  }

  @GET
  @Operation(summary = "The caller's API tokens that still work, in one page")
  public Page<ApiToken> list() {
    UUID userId = caller.userId();
    return new Page<>(transactions.call(() -> of(userId)), null);
  }

  @DELETE
  @Path("{token_id}")
  @Operation(summary = "Revoke one of the caller's API tokens, and close its sockets")
  public void revoke(@RestPath("token_id") String id) {
    UUID userId = caller.userId();
    UUID tokenId = Ids.of("token", id);
    transactions.run(
        () -> {
          if (of(userId).stream().noneMatch(token -> token.id().equals(tokenId))) {
            throw Ids.notFound("token");
          }
          signIns.end(tokenId);
        });
  }

  private List<ApiToken> of(UUID userId) {
    return signIns.apiTokens(userId).stream().map(stored -> view(stored, null)).toList();
  }

  private static ApiToken view(SignIns.Named stored, @Nullable String token) {
    return new ApiToken(
        stored.id(), stored.name(), stored.createdAt(), stored.endsAt(), stored.usedAt(), token);
  }
}
