package io.atelier.workshop.lifecycle;

import io.atelier.protocol.CommandEnvelope;
import io.atelier.protocol.Json;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.Dispatcher;
import io.atelier.workshop.core.command.Submission;
import io.atelier.workshop.core.commit.Writes;
import io.atelier.workshop.core.room.WorkshopView;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

/** The lifecycle's commands as routes, which answer with the workshop. */
@Tag(name = "Lifecycle")
@Path("/api/v1/workshops/{id}")
public final class LifecycleResource {
  private final Writes writes;
  private final Dispatcher dispatcher;

  LifecycleResource(Writes writes, Dispatcher dispatcher) {
    this.writes = writes;
    this.dispatcher = dispatcher;
  }

  @POST
  @Path("start")
  @Operation(summary = "Start a scheduled workshop (instructors)")
  public CompletionStage<WorkshopView> start(@RestPath String id) {
    return step(id, "start");
  }

  @POST
  @Path("pause")
  @Operation(summary = "Pause a live workshop (instructors)")
  public CompletionStage<WorkshopView> pause(@RestPath String id) {
    return step(id, "pause");
  }

  @POST
  @Path("resume")
  @Operation(summary = "Resume a paused workshop (instructors)")
  public CompletionStage<WorkshopView> resume(@RestPath String id) {
    return step(id, "resume");
  }

  @POST
  @Path("end")
  @Operation(summary = "End a live or paused workshop, for good (instructors)")
  public CompletionStage<WorkshopView> end(@RestPath String id) {
    return step(id, "end");
  }

  @POST
  @Path("cancel")
  @Operation(summary = "Cancel a workshop that is not over (instructors)")
  public CompletionStage<WorkshopView> cancel(@RestPath String id) {
    return step(id, "cancel");
  }

  private CompletionStage<WorkshopView> step(String id, String type) {
    CommandEnvelope command = CommandEnvelope.of(Json.MAPPER.createObjectNode().put("type", type));
    return writes.evenIfFull(
        id,
        Role.ANYONE,
        (commit, actor) -> {
          dispatcher.dispatch(commit, Submission.overHttp(actor.userId, command));
          return WorkshopView.of(commit.workshop(), actor.role);
        });
  }
}
