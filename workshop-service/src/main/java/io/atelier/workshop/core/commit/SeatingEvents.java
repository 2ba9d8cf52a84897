package io.atelier.workshop.core.commit;

import io.atelier.protocol.Role;
import io.atelier.protocol.schema.NamesPerson;
import io.atelier.protocol.schema.WireName;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.event.RoomEvent;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** The events about who sits in a workshop, and as what. */
@Singleton
final class SeatingEvents implements EventGroup {
  @WireName("participant_renamed")
  record Renamed(UUID userId, @NamesPerson(by = "user_id") String name) implements RoomEvent {}

  @WireName("tags_changed")
  record TagsChanged(UUID userId, List<String> tags) implements RoomEvent {}

  @WireName("role_changed")
  record RoleChanged(UUID userId, Role role) implements RoomEvent {}

  @WireName("participant_left")
  record ParticipantLeft(UUID userId) implements RoomEvent {}
}
