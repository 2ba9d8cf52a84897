package io.atelier.workshop.help;

import com.fasterxml.jackson.annotation.JsonValue;
import io.atelier.protocol.schema.NamesPerson;
import io.atelier.protocol.schema.Replaces;
import io.atelier.protocol.schema.WireName;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.event.RoomEvent;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.UUID;

/** The events of the help queue. */
@Singleton
final class HelpEvents implements EventGroup {
  @WireName("help_requested")
  record Requested(@JsonValue HelpView request) implements RoomEvent {}

  @WireName("help_claimed")
  record Claimed(
      UUID requestId,
      UUID helperId,
      @NamesPerson(by = "helper_id") String helperName,
      Instant claimedAt)
      implements RoomEvent {}

  @WireName("help_returned")
  record Returned(UUID requestId, String reason) implements RoomEvent {}

  @WireName("help_resolved")
  record Resolved(UUID requestId) implements RoomEvent {}

  @WireName("help_cancelled")
  record Cancelled(UUID requestId) implements RoomEvent {}

  @WireName("help_cleared")
  record Cleared() implements RoomEvent {}

  @WireName("help_queue")
  @Replaces("help_queue")
  record QueueChanged(@JsonValue HelpQueue.Waiting queue) implements RoomEvent {}
}
