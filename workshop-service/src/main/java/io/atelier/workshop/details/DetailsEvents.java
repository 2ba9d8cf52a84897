package io.atelier.workshop.details;

import com.fasterxml.jackson.annotation.JsonValue;
import io.atelier.protocol.schema.WireName;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.event.RoomEvent;
import jakarta.inject.Singleton;

/** The events about a workshop's details. */
@Singleton
final class DetailsEvents implements EventGroup {
  @WireName("workshop_updated")
  record Updated(@JsonValue Details details) implements RoomEvent {}
}
