package io.atelier.workshop.account;

import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.input.Input;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirements;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Lets a page say that a link is used up before anyone fills in its form. */
@Tag(name = "Accounts")
@Path("/api/v1/auth/link-check")
public final class LinkCheckResource {
  private final Input input;
  private final Transactions transactions;
  private final LinkTokens linkTokens;

  LinkCheckResource(Input input, Transactions transactions, LinkTokens linkTokens) {
    this.input = input;
    this.transactions = transactions;
    this.linkTokens = linkTokens;
  }

  public record LinkCheck(@NotNull LinkTokens.Kind kind, @NotNull String token) {}

  @POST
  @SecurityRequirements
  @Operation(summary = "Whether an invitation, reset or device link works, without using it")
  @APIResponse(responseCode = "204", description = "It works")
  public void check(LinkCheck body) {
    LinkCheck link = input.valid(body);
    transactions.run(() -> linkTokens.requireUsable(link.kind(), link.token()));
  }
}
