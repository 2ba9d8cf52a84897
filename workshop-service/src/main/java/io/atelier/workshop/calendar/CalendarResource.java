package io.atelier.workshop.calendar;

import io.atelier.workshop.core.http.Site;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.identity.Users;
import io.atelier.workshop.core.room.Access;
import io.atelier.workshop.core.room.JoinCodes;
import io.atelier.workshop.core.room.Reads;
import io.atelier.workshop.core.room.Seat;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.file.FileNames;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Tag(name = "Workshops")
@Path("/api/v1/workshops/{id}/calendar.ics")
public final class CalendarResource {
  private final Reads reads;
  private final Clock clock;
  private final Users users;

  CalendarResource(Reads reads, Clock clock, Users users) {
    this.reads = reads;
    this.clock = clock;
    this.users = users;
  }

  @GET
  @Operation(summary = "The workshop as an iCalendar file, which replaces any earlier one")
  @APIResponse(
      responseCode = "200",
      description = "One event",
      content = @Content(mediaType = "text/calendar"))
  public Response entry(
      @RestPath String id, @jakarta.ws.rs.core.Context HttpServerRequest request) {
    return reads.asCaller(id, seat -> file(seat.workshop(), Site.of(request).page(pageFor(seat))));
  }

  /**
   * A guest cannot sign in on another device, so their link has the code that they joined with. It
   * never has one that they do not know, and nothing that signs anyone in: calendars are shared.
   */
  private String pageFor(Seat seat) {
    Workshop workshop = seat.workshop();
    User user = users.signedIn(seat.participant().userId);
    if (!user.isGuest()) {
      return "/w/" + workshop.id;
    }
    Instant renewedAt = workshop.joinCodeRenewedAt;
    boolean knowsCode =
        workshop.access == Access.OPEN
            && user.onlyWorkshopId == null
            && (renewedAt == null || renewedAt.isBefore(seat.participant().joinedAt));
    return "/w/"
        + workshop.id
        + "/enter"
        + (knowsCode ? "/" + JoinCodes.shown(workshop.joinCode) : "");
  }

  private Response file(Workshop workshop, String roomUrl) {
    return Response.ok(
            CalendarEntry.of(workshop, roomUrl, clock.instant()), "text/calendar; charset=utf-8")
        .header(
            "Content-Disposition", FileNames.attachment(FileNames.safe(workshop.title + ".ics")))
        .build();
  }
}
