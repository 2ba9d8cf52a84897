package io.atelier.workshop.moderation;

import com.fasterxml.jackson.annotation.JsonValue;
import io.atelier.protocol.schema.Replaces;
import io.atelier.protocol.schema.WireName;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.event.RoomEvent;
import io.atelier.workshop.message.MessageView;
import jakarta.inject.Singleton;
import java.util.UUID;

/** The events of pins, rules, mutes and bans. */
@Singleton
final class ModerationEvents implements EventGroup {
  @WireName("message_pinned")
  record Pinned(@JsonValue MessageView message) implements RoomEvent {}

  @WireName("message_unpinned")
  record Unpinned(UUID messageId) implements RoomEvent {}

  @WireName("rules_changed")
  @Replaces("rules")
  record RulesChanged(@JsonValue Rules rules) implements RoomEvent {}

  @WireName("sanction_imposed")
  record SanctionImposed(@JsonValue Sanction sanction) implements RoomEvent {}

  @WireName("sanction_lifted")
  record SanctionLifted(@JsonValue Sanction sanction) implements RoomEvent {}

  /** For the person concerned. */
  @WireName("mute_changed")
  record MuteChanged(boolean muted) implements RoomEvent {}
}
