package io.atelier.workshop.core.command;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.Json;
import io.atelier.protocol.internal.CommandBatch;
import io.atelier.protocol.internal.JointBatch;
import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.http.InternalRoutes;
import io.atelier.workshop.core.room.Workshops;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

/** Reads the bodies itself, so that one client's bad text cannot have a whole batch refused. */
@InternalRoutes
@Path("/")
public final class CommandBatchResource {
  private final Commands commands;

  CommandBatchResource(Commands commands) {
    this.commands = commands;
  }

  @POST
  @Operation(hidden = true)
  @Path(Routes.COMMANDS)
  public CompletionStage<CommandBatch.Replies> forward(@RestPath String id, byte[] body) {
    ForwardedBatch batch = new ForwardedBatch(Json.read(body, CommandBatch.class));
    return commands.submit(Workshops.idOf(id), batch.submissions()).thenApply(batch::replies);
  }

  @POST
  @Operation(hidden = true)
  @Path(Routes.JOINT_COMMANDS)
  public CompletionStage<JointBatch.Replies> forwardJointly(byte[] body) {
    Map<UUID, ForwardedBatch> batches = new HashMap<>();
    Map<UUID, List<Submission>> submissions = new HashMap<>();
    Json.read(body, JointBatch.class)
        .workshops()
        .forEach(
            (id, batch) ->
                Ids.parse(id).ifPresent(known -> batches.put(known, new ForwardedBatch(batch))));
    batches.forEach((id, batch) -> submissions.put(id, batch.submissions()));
    return commands
        .submitJointly(submissions)
        .thenApply(
            outcomes -> {
              Map<String, CommandBatch.Replies> replies = new HashMap<>();
              outcomes.forEach(
                  (id, theirs) ->
                      replies.put(id.toString(), requireNonNull(batches.get(id)).replies(theirs)));
              return new JointBatch.Replies(replies);
            });
  }
}
