package io.atelier.workshop.feedback;

import io.atelier.protocol.schema.WireName;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.event.RoomEvent;
import jakarta.inject.Singleton;

/** The events of feedback. None names a card or its giver. */
@Singleton
final class FeedbackEvents implements EventGroup {
  @WireName("feedback_asked")
  record Asked(boolean asking) implements RoomEvent {}

  @WireName("feedback_given")
  record Given(int count) implements RoomEvent {}
}
