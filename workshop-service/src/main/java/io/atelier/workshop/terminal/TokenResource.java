package io.atelier.workshop.terminal;

import io.atelier.protocol.Role;
import io.atelier.workshop.core.commit.Writes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Tag(name = "Terminal")
@Path("/api/v1/workshops/{id}/terminal-tokens")
public final class TokenResource {
  private final Writes writes;
  private final Feeds feeds;

  TokenResource(Writes writes, Feeds feeds) {
    this.writes = writes;
    this.feeds = feeds;
  }

  public record TerminalToken(String token) {}

  /** A route and no command, since a command's ack is stored. */
  @POST
  @ResponseStatus(201)
  @Operation(summary = "Make a token that can post to this workshop's terminal feed (staff)")
  @APIResponse(
      responseCode = "201",
      content =
          @Content(
              mediaType = "application/json",
              schema = @Schema(implementation = TerminalToken.class)))
  public CompletionStage<TerminalToken> issue(@RestPath String id) {
    return writes.asCaller(
        id,
        Role.STAFF,
        (commit, actor) -> {
          commit.workshop().requireOpen();
          return new TerminalToken(feeds.issue(commit, actor));
        });
  }
}
