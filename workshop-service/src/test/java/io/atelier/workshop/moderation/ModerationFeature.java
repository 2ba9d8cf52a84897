package io.atelier.workshop.moderation;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.Role;
import io.atelier.workshop.support.Action;
import io.atelier.workshop.support.Feature;
import io.atelier.workshop.support.Room;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Consumer;

@Singleton
final class ModerationFeature implements Feature {
  @Override
  public List<Action> actions() {
    Consumer<Room> muted = room -> onOther(room, "mute");
    return List.of(
        onMessage("message_delete", false),
        onMessage("message_delete", true),
        Action.route("GET", "/seat", Role.ANYONE, null),
        onMessage("message_pin", false),
        onMessage("message_unpin", true),
        onMessage("mute", false),
        Action.command("mute", Role.STAFF, "user_id", Room.OTHER.id()),
        Action.command("unmute", Role.STAFF, "user_id", Room.OTHER.id()).after(muted),
        Action.command("remove", Role.STAFF, "user_id", Room.OTHER.id()),
        Action.command("ban", Role.STAFF, "user_id", Room.OTHER.id()),
        Action.command("unban", Role.STAFF, "user_id", Room.OTHER.id())
            .after(room -> onOther(room, "ban")),
        Action.command("slow_mode_set", Role.STAFF, "seconds", 30),
        Action.command("lock", Role.STAFF),
        Action.command("unlock", Role.STAFF)
            .after(room -> room.command(Room.INSTRUCTOR, "lock").ok()),
        Action.route("GET", "/moderation-log", Role.STAFF, null));
  }

  private static void onOther(Room room, String type) {
    room.command(Room.INSTRUCTOR, type, "user_id", Room.OTHER.id()).ok();
  }

  private static Action onMessage(String type, boolean pinned) {
    return new Action(
        type,
        Role.STAFF,
        room -> {
          JsonNode id = room.command(Room.OTHER, "chat", "content", "Hi").ok().at("/result/id");
          if (pinned) {
            room.command(Room.INSTRUCTOR, "message_pin", "message_id", id).ok();
          }
          return caller -> room.command(caller, type, "message_id", id);
        });
  }
}
