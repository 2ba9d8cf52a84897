package io.atelier.workshop.core.event;

import io.atelier.protocol.schema.WireName;

/**
 * An event's payload: a record with a {@link WireName}, declared in an {@link EventGroup}. To send
 * another record as the payload, wrap it as the one component and mark that {@code @JsonValue}.
 */
public interface RoomEvent {}
