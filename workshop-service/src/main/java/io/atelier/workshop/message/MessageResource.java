package io.atelier.workshop.message;

import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.http.Paging;
import io.atelier.workshop.core.input.Input;
import io.atelier.workshop.core.room.Reads;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Tag(name = "Room")
@Path("/api/v1/workshops/{id}/messages")
public final class MessageResource {
  private final Reads reads;
  private final History history;

  MessageResource(Reads reads, History history) {
    this.reads = reads;
    this.history = history;
  }

  @GET
  @Operation(
      summary = "The messages that the caller may see, newest first",
      description =
          "With `before`, those older than that seq. With `channel`, those of one channel.")
  public Page<MessageView> list(
      @RestPath String id,
      @RestQuery @Nullable String before,
      @RestQuery @Nullable String channel,
      @BeanParam Paging paging) {
    long seq = paging.cursor().orElse(Paging.number("before", before).orElse(Long.MAX_VALUE));
    int limit = paging.limit();
    String only = channel == null || channel.isEmpty() ? null : Input.storable("channel", channel);
    return reads.asCaller(
        id,
        seat -> history.before(seat.workshop().id, seat.participant().viewer(), only, seq, limit));
  }
}
