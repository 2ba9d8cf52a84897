package io.atelier.workshop.agenda;

import com.fasterxml.jackson.annotation.JsonValue;
import io.atelier.protocol.schema.WireName;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.event.RoomEvent;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The events of the agenda and the cue. */
@Singleton
final class AgendaEvents implements EventGroup {
  @WireName("agenda_item_saved")
  record ItemSaved(@JsonValue AgendaItem.View item) implements RoomEvent {}

  @WireName("agenda_item_moved")
  record ItemMoved(UUID itemId, int position) implements RoomEvent {}

  @WireName("agenda_item_deleted")
  record ItemDeleted(UUID itemId) implements RoomEvent {}

  @WireName("agenda_advanced")
  record Advanced(Agenda.@Nullable Current current) implements RoomEvent {}

  @WireName("cue_changed")
  record CueChanged(@Nullable Cue cue) implements RoomEvent {}
}
