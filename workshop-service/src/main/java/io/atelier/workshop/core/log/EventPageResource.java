package io.atelier.workshop.core.log;

import io.atelier.protocol.internal.EventPage;
import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.http.InternalRoutes;
import io.atelier.workshop.core.room.Workshops;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

@InternalRoutes
@Path(Routes.EVENTS)
public final class EventPageResource {
  private final Transactions transactions;
  private final Workshops workshops;
  private final EventLog log;

  EventPageResource(Transactions transactions, Workshops workshops, EventLog log) {
    this.transactions = transactions;
    this.workshops = workshops;
    this.log = log;
  }

  @GET
  @Operation(hidden = true)
  public EventPage events(
      @RestPath String id,
      @RestQuery long after,
      @RestQuery @DefaultValue("" + EventLog.MAX_PAGE_EVENTS) int limit) {
    UUID workshopId = Workshops.idOf(id);
    return transactions.readAtOneMoment(
        () ->
            new EventPage(
                workshops.require(workshopId).headSeq, log.after(workshopId, after, limit)));
  }
}
