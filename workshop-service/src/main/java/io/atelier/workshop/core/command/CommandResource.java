package io.atelier.workshop.core.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.atelier.protocol.CommandEnvelope;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Reply;
import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.room.Workshops;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Tag(name = "Room")
@Path("/api/v1/workshops/{id}/commands")
public final class CommandResource {
  private final CurrentCaller caller;
  private final Commands commands;
  private final int maxBytes;

  CommandResource(CurrentCaller caller, Commands commands, Settings settings) {
    this.caller = caller;
    this.commands = commands;
    maxBytes = settings.limits().commandBytes();
  }

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "Send any command that a socket takes")
  @RequestBody(
      content = @Content(schema = @Schema(type = SchemaType.OBJECT, requiredProperties = "type")))
  @APIResponse(
      responseCode = "200",
      content =
          @Content(
              mediaType = "application/json",
              schema = @Schema(implementation = Reply.Ack.class)))
  public CompletionStage<String> send(@RestPath String id, byte[] body) {
    UUID userId = caller.userId();
    UUID workshopId = Workshops.idOf(id);
    Submission submission = Submission.overHttp(userId, CommandEnvelope.parse(textOf(body)));
    return commands
        .submit(workshopId, List.of(submission))
        .thenApply(outcomes -> outcomes.get(0).ackOrThrow());
  }

  private String textOf(byte[] body) {
    if (body.length > maxBytes) {
      throw new Refusal(new CommandReasons.CommandTooLarge(maxBytes));
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(body)).toString();
    } catch (CharacterCodingException e) {
      throw new Refusal(new Reasons.BodyNotUtf8());
    }
  }
}
