package io.atelier.workshop.core.snapshot;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.atelier.protocol.Viewer;
import io.atelier.protocol.internal.LoggedEvent;
import io.atelier.workshop.core.http.Paging;
import io.atelier.workshop.core.log.EventLog;
import io.atelier.workshop.core.room.Reads;
import io.atelier.workshop.core.room.Seat;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Tag(name = "Room")
@Path("/api/v1/workshops/{id}")
@Produces(MediaType.APPLICATION_JSON)
public final class SnapshotResource {
  private final Reads reads;
  private final Snapshots snapshots;
  private final EventLog log;

  SnapshotResource(Reads reads, Snapshots snapshots, EventLog log) {
    this.reads = reads;
    this.snapshots = snapshots;
    this.log = log;
  }

  /** Describes the frame, which is put together as text. */
  @Schema(name = "Snapshot")
  public record SnapshotFrame(String type, long seq, Map<String, Object> payload) {}

  /**
   * Frames in order.
   *
   * @param seq how far they bring the caller: the {@code after} of the next request
   */
  @Schema(name = "EventPage")
  public record Events(
      @JsonRawValue @Schema(type = SchemaType.ARRAY, implementation = Object.class) String items,
      @Schema(nullable = true) @Nullable String nextCursor,
      long seq) {}

  @GET
  @Path("snapshot")
  @Operation(summary = "The room as the caller's socket would first get it")
  @APIResponse(
      responseCode = "200",
      content =
          @Content(
              mediaType = "application/json",
              schema = @Schema(implementation = SnapshotFrame.class)))
  public String snapshot(@RestPath String id) {
    return reads.asCaller(id, snapshots::frame);
  }

  @GET
  @Path("events")
  @Operation(
      summary = "The caller's events after a seq",
      description =
          "Like a socket, this gives one snapshot instead where the caller's role has changed since,"
              + " or the seq is ahead of the log. A page may be short or empty before the last.")
  public Events events(
      @RestPath String id, @RestQuery @Nullable String after, @BeanParam Paging paging) {
    long from = paging.cursor().orElse(Paging.number("after", after).orElse(0));
    int limit = paging.limit();
    return reads.asCaller(id, seat -> eventsAfter(seat, from, limit));
  }

  private Events eventsAfter(Seat seat, long after, int limit) {
    long head = seat.workshop().headSeq;
    if (!Snapshots.canFollowOn(seat, after)) {
      return new Events("[" + snapshots.frame(seat) + "]", null, head);
    }
    List<LoggedEvent> events = log.after(seat.workshop().id, after, limit);
    long reached = events.isEmpty() ? head : events.get(events.size() - 1).seq();
    Viewer viewer = seat.participant().viewer();
    return new Events(
        events.stream()
            .filter(event -> event.audience().includes(viewer, null))
            .map(LoggedEvent::frame)
            .collect(Collectors.joining(",", "[", "]")),
        reached < head ? Long.toString(reached) : null,
        reached);
  }
}
