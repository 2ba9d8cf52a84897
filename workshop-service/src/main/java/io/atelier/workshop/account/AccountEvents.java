package io.atelier.workshop.account;

import io.atelier.protocol.schema.WireName;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.event.RoomEvent;
import jakarta.inject.Singleton;
import java.util.UUID;

/** The events about accounts. */
@Singleton
final class AccountEvents implements EventGroup {
  /** The log no longer names them. A client must take their name out of what it holds. */
  @WireName("person_erased")
  record PersonErased(UUID userId) implements RoomEvent {}
}
