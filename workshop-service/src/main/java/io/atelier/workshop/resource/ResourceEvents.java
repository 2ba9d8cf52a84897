package io.atelier.workshop.resource;

import com.fasterxml.jackson.annotation.JsonValue;
import io.atelier.protocol.schema.WireName;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.event.RoomEvent;
import jakarta.inject.Singleton;
import java.util.UUID;

/** The events of resources. */
@Singleton
final class ResourceEvents implements EventGroup {
  @WireName("resource_added")
  record Added(@JsonValue ResourceView resource) implements RoomEvent {}

  @WireName("resource_released")
  record Released(@JsonValue ResourceView resource) implements RoomEvent {}

  @WireName("resource_updated")
  record Updated(@JsonValue ResourceView resource) implements RoomEvent {}

  @WireName("resource_withdrawn")
  record Withdrawn(UUID resourceId) implements RoomEvent {}

  @WireName("resource_deleted")
  record Deleted(UUID resourceId) implements RoomEvent {}
}
