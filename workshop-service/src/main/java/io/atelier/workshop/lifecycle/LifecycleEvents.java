package io.atelier.workshop.lifecycle;

import com.fasterxml.jackson.annotation.JsonValue;
import io.atelier.protocol.schema.WireName;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.event.RoomEvent;
import jakarta.inject.Singleton;

/** The events of a workshop's status. */
@Singleton
final class LifecycleEvents implements EventGroup {
  @WireName("workshop_started")
  record Started(@JsonValue StatusChange change) implements RoomEvent {}

  @WireName("workshop_paused")
  record Paused(@JsonValue StatusChange change) implements RoomEvent {}

  @WireName("workshop_resumed")
  record Resumed(@JsonValue StatusChange change) implements RoomEvent {}

  @WireName("workshop_ended")
  record Ended(@JsonValue StatusChange change) implements RoomEvent {}

  @WireName("workshop_cancelled")
  record Cancelled(@JsonValue StatusChange change) implements RoomEvent {}
}
