package io.atelier.workshop.targeted;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.schema.WireName;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.event.RoomEvent;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The event that programs send for purposes of their own. */
@Singleton
final class CustomEvents implements EventGroup {
  /** Atelier never looks into the payload, not even to erase a name. */
  @WireName("custom")
  record Custom(@Nullable String name, UUID senderId, JsonNode payload) implements RoomEvent {}
}
