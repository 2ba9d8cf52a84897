package io.atelier.workshop.support;

import io.atelier.protocol.schema.WireName;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.event.RoomEvent;
import jakarta.inject.Singleton;

/** Events that only the tests of the core emit. */
@Singleton
public final class TestEvents implements EventGroup {
  @WireName("rang")
  public record Rang(String key) implements RoomEvent {}

  @WireName("test")
  public record Plain() implements RoomEvent {}
}
