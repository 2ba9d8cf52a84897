package io.atelier.workshop.targeted;

import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.http.Paging;
import io.atelier.workshop.core.room.Reads;
import io.atelier.workshop.message.History;
import io.atelier.workshop.message.MessageView;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Tag(name = "Room")
@Path("/api/v1/workshops/{id}/conversations")
public final class ConversationResource {
  private final Reads reads;
  private final History history;

  ConversationResource(Reads reads, History history) {
    this.reads = reads;
    this.history = history;
  }

  /** One participant's direct messages with the staff. */
  public record Conversation(UUID userId, String name, MessageView latest) {}

  @GET
  @Operation(summary = "Who has direct messages with the staff, the latest first (staff)")
  public Page<Conversation> list(@RestPath String id, @BeanParam Paging paging) {
    long before = paging.cursor().orElse(Long.MAX_VALUE);
    int limit = paging.limit();
    return reads.asStaff(
        id,
        seat ->
            Page.of(
                history.latestByParticipant(
                    seat.workshop().id, DirectMessage.CHANNEL_PREFIX, before, limit + 1),
                limit,
                latest -> latest.message().seq(),
                latest -> new Conversation(latest.userId(), latest.name(), latest.message())));
  }
}
