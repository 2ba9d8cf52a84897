package io.atelier.workshop.details;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.atelier.protocol.Audience;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.commit.Writes;
import io.atelier.workshop.core.input.EditVersion;
import io.atelier.workshop.core.input.Input;
import io.atelier.workshop.core.room.Reads;
import io.atelier.workshop.core.room.Seat;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.room.WorkshopView;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Tag(name = "Workshops")
@Path("/api/v1/workshops/{id}")
public final class WorkshopResource {
  private final Input input;
  private final Reads reads;
  private final Writes writes;

  WorkshopResource(Input input, Reads reads, Writes writes) {
    this.input = input;
    this.reads = reads;
    this.writes = writes;
  }

  record Base(@Nullable String baseVersion) {}

  @GET
  @Operation(summary = "A workshop in which the caller has a seat")
  public WorkshopView read(@RestPath String id) {
    return reads.asCaller(id, Seat::view);
  }

  @PATCH
  @Consumes({MediaType.APPLICATION_JSON, "application/merge-patch+json"})
  @Operation(summary = "Change some of a workshop's details (instructors)")
  @RequestBody(
      description =
          "Any fields of WorkshopDetails. Null puts an optional one back to its default."
              + " With `base_version`, it is refused unless that is the workshop's `edit_version`.",
      content = @Content(schema = @Schema(type = SchemaType.OBJECT)))
  public CompletionStage<WorkshopView> edit(@RestPath String id, ObjectNode body) {
    ObjectNode patch = input.valid(body);
    String base = input.read(patch, Base.class).baseVersion();
    return writes.asCaller(
        id,
        Role.INSTRUCTORS,
        (commit, actor) -> {
          Workshop workshop = commit.workshop();
          workshop.requireOpen();
          EditVersion.require(base, workshop.editVersion());
          Details before = Details.of(workshop);
          Details after = before.patched(input, patch);
          if (!after.equals(before)) {
            after.applyTo(workshop);
            commit.emit(Audience.EVERYONE, new DetailsEvents.Updated(after));
          }
          return WorkshopView.of(workshop, actor.role);
        });
  }

  @DELETE
  @Operation(summary = "Delete a workshop and everything in it (instructors)")
  public CompletionStage<Void> delete(@RestPath String id) {
    return writes.remove(id, Role.INSTRUCTORS, (commit, actor) -> commit.deleteWorkshop());
  }
}
