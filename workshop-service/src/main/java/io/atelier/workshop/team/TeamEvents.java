package io.atelier.workshop.team;

import com.fasterxml.jackson.annotation.JsonValue;
import io.atelier.protocol.schema.WireName;
import io.atelier.workshop.core.event.EventGroup;
import io.atelier.workshop.core.event.RoomEvent;
import io.atelier.workshop.message.MessageView;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The events of teams and breakouts. */
@Singleton
final class TeamEvents implements EventGroup {
  @WireName("teams_added")
  record Added(List<TeamView> teams) implements RoomEvent {}

  @WireName("teams_replaced")
  record Replaced(List<TeamView> teams) implements RoomEvent {}

  @WireName("teams_configured")
  record Configured(@JsonValue TeamSetup.Rules rules) implements RoomEvent {}

  @WireName("teams_filled")
  record Filled(int placed) implements RoomEvent {}

  @WireName("team_assigned")
  record Assigned(@Nullable UUID teamId, List<UUID> userIds) implements RoomEvent {}

  @WireName("team_updated")
  record Updated(@JsonValue TeamView team) implements RoomEvent {}

  @WireName("team_deleted")
  record Deleted(UUID teamId) implements RoomEvent {}

  @WireName("teams_opened")
  record Opened() implements RoomEvent {}

  @WireName("teams_recalled")
  record Recalled() implements RoomEvent {}

  @WireName("teams_notice")
  record Notice(@JsonValue MessageView message) implements RoomEvent {}

  @WireName("teams_notice_removed")
  record NoticeRemoved() implements RoomEvent {}
}
