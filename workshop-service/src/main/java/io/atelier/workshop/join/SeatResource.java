package io.atelier.workshop.join;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.commit.Seating;
import io.atelier.workshop.core.commit.Writes;
import io.atelier.workshop.core.room.JoinCodes;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.room.WorkshopView;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Tag(name = "Joining")
@Path("/api/v1/workshops/{id}")
public final class SeatResource {
  private final Writes writes;
  private final Seating seating;
  private final JoinCodes joinCodes;

  SeatResource(Writes writes, Seating seating, JoinCodes joinCodes) {
    this.writes = writes;
    this.seating = seating;
    this.joinCodes = joinCodes;
  }

  @POST
  @Path("leave")
  @Operation(summary = "Give up the caller's seat")
  @APIResponse(responseCode = "204", description = "The seat is free")
  public CompletionStage<Void> leave(@RestPath String id) {
    return writes.remove(
        id,
        Role.ANYONE,
        (commit, actor) -> {
          commit.workshop().requireOpen();
          seating.unseat(commit, actor);
        });
  }

  @POST
  @Path("join-code")
  @Operation(summary = "Replace the join code; those with a seat keep it (staff)")
  public CompletionStage<WorkshopView> renewCode(@RestPath String id) {
    return writes.evenIfFull(
        id,
        Role.STAFF,
        (commit, actor) -> {
          Workshop workshop = commit.workshop();
          workshop.requireOpen();
          workshop.joinCode = joinCodes.unused();
          workshop.joinCodeRenewedAt = commit.now();
          commit.emit(
              Audience.STAFF, new JoinEvents.CodeChanged(JoinCodes.shown(workshop.joinCode)));
          return WorkshopView.of(workshop, actor.role);
        });
  }
}
