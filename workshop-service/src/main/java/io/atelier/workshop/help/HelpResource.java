package io.atelier.workshop.help;

import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.FieldReasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.http.Paging;
import io.atelier.workshop.core.room.Reads;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Tag(name = "Help")
@Path("/api/v1/workshops/{id}/help-requests")
public final class HelpResource {
  private final Reads reads;
  private final HelpRequests requests;

  HelpResource(Reads reads, HelpRequests requests) {
    this.reads = reads;
    this.requests = requests;
  }

  @GET
  @Operation(
      summary = "Requests for help, newest first",
      description = "An attendee gets their own and their team's. `state` is open or closed.")
  public Page<HelpView> list(
      @RestPath String id, @RestQuery @Nullable String state, @BeanParam Paging paging) {
    Boolean open = isOpen(state);
    long before = paging.cursor().orElse(Long.MAX_VALUE);
    int limit = paging.limit();
    return reads.asCaller(
        id,
        seat -> {
          Viewer viewer = seat.participant().viewer();
          return Page.of(
              requests.before(seat.participant(), open, before, limit + 1),
              limit,
              request -> request.ticket,
              request -> request.brief(viewer));
        });
  }

  @GET
  @Path("{request_id}")
  @Operation(summary = "One request, with its whole note where the caller may read it")
  public HelpView one(@RestPath String id, @RestPath("request_id") String requestId) {
    return reads.asCaller(
        id,
        seat -> requests.seenBy(seat.participant(), requestId).whole(seat.participant().viewer()));
  }

  private static @Nullable Boolean isOpen(@Nullable String state) {
    return switch (requireNonNullElse(state, "")) {
      case "" -> null;
      case "open" -> true;
      case "closed" -> false;
      default ->
          throw Refusal.invalid(
              "state",
              new FieldReasons.NotOneOf(List.of("open", "closed")),
              "must be open or closed");
    };
  }
}
