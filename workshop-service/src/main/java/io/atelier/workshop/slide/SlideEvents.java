package io.atelier.workshop.slide;

import com.fasterxml.jackson.annotation.JsonValue;
import io.atelier.protocol.schema.WireName;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.event.RoomEvent;
import jakarta.inject.Singleton;

/** The events of slides. */
@Singleton
final class SlideEvents implements EventGroup {
  @WireName("slide_changed")
  record Changed(@JsonValue Slides.Slide slide) implements RoomEvent {}

  @WireName("slide_stopped")
  record Stopped() implements RoomEvent {}
}
