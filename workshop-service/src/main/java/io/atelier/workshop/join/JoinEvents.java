package io.atelier.workshop.join;

import io.atelier.protocol.schema.WireName;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.event.RoomEvent;
import jakarta.inject.Singleton;

/** The events about joining. */
@Singleton
final class JoinEvents implements EventGroup {
  @WireName("join_code_changed")
  record CodeChanged(String joinCode) implements RoomEvent {}
}
