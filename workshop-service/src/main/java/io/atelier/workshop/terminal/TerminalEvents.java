package io.atelier.workshop.terminal;

import com.fasterxml.jackson.annotation.JsonValue;
import io.atelier.protocol.schema.WireName;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.event.RoomEvent;
import jakarta.inject.Singleton;

/** The events of the terminal feed. Its lines are messages. */
@Singleton
final class TerminalEvents implements EventGroup {
  @WireName("terminal_changed")
  record Changed(@JsonValue Feeds.State state) implements RoomEvent {}
}
