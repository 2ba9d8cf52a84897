package io.atelier.workshop.moderation;

import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.room.Standing;
import io.atelier.workshop.core.room.Workshops;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Tag(name = "Joining")
@Path("/api/v1/workshops/{id}/seat")
public final class StandingResource {
  private final CurrentCaller caller;
  private final Transactions transactions;
  private final Standings standings;

  StandingResource(CurrentCaller caller, Transactions transactions, Standings standings) {
    this.caller = caller;
    this.transactions = transactions;
    this.standings = standings;
  }

  public record OwnSeat(Standing standing, boolean merged) {}

  @GET
  @Operation(
      summary = "Whether the caller still has their seat, and if not, why",
      description = "To someone who has never had one, the workshop is 404.")
  public OwnSeat ownSeat(@RestPath String id) {
    UUID userId = caller.userId();
    UUID workshopId = Workshops.idOf(id);
    return transactions.readAtOneMoment(
        () ->
            new OwnSeat(
                standings.of(workshopId, userId).orElseThrow(Workshops::notFound),
                standings.wasMergedAway(workshopId, userId)));
  }
}
