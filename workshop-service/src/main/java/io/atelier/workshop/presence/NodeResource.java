package io.atelier.workshop.presence;

import io.atelier.protocol.internal.Heads;
import io.atelier.protocol.internal.NodeReport;
import io.atelier.protocol.internal.Presence;
import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.http.InternalRoutes;
import io.atelier.workshop.core.room.Workshops;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

/** What a realtime node tells and asks every second. */
@InternalRoutes
@Path("/")
public final class NodeResource {
  private final Transactions transactions;
  private final NodeVisits nodeVisits;
  private final OnlinePeople onlinePeople;

  NodeResource(Transactions transactions, NodeVisits nodeVisits, OnlinePeople onlinePeople) {
    this.transactions = transactions;
    this.nodeVisits = nodeVisits;
    this.onlinePeople = onlinePeople;
  }

  @POST
  @Operation(hidden = true)
  @Path(Routes.NODE_REPORTS)
  public NodeReport.Response report(NodeReport report) {
    return new NodeReport.Response(transactions.call(() -> nodeVisits.accept(report)));
  }

  @POST
  @Operation(hidden = true)
  @Path(Routes.HEADS)
  public Heads heads(Heads.Request request) {
    UUID[] ids =
        request.workshopIds().stream().flatMap(id -> Ids.parse(id).stream()).toArray(UUID[]::new);
    return transactions.call(() -> onlinePeople.heads(ids));
  }

  @GET
  @Operation(hidden = true)
  @Path(Routes.PRESENCE)
  public Presence presence(@RestPath String id) {
    UUID workshopId = Workshops.idOf(id);
    return transactions.readAtOneMoment(() -> onlinePeople.of(workshopId));
  }
}
