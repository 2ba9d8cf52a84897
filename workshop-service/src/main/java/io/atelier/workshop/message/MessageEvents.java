package io.atelier.workshop.message;

import com.fasterxml.jackson.annotation.JsonValue;
import io.atelier.protocol.schema.WireName;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.event.RoomEvent;
import jakarta.inject.Singleton;
import java.util.UUID;

/** The events of messages, in every channel. */
@Singleton
public final class MessageEvents implements EventGroup {
  @WireName("message")
  record Posted(@JsonValue MessageView message) implements RoomEvent {}

  @WireName("message_deleted")
  record Deleted(UUID messageId) implements RoomEvent {}
}
