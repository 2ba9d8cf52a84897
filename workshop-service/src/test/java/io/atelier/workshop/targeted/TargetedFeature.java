package io.atelier.workshop.targeted;

import io.atelier.protocol.Role;
import io.atelier.workshop.support.Action;
import io.atelier.workshop.support.Feature;
import io.atelier.workshop.support.Room;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

@Singleton
final class TargetedFeature implements Feature {
  @Override
  public List<Action> actions() {
    Consumer<Room> tagged =
        room ->
            room.command(
                    Room.INSTRUCTOR, "tags_set", "user_id", Room.OTHER.id(), "tags", List.of("a"))
                .ok();
    return List.of(
        Action.command("staff_message", Role.STAFF, "content", "Psst"),
        Action.command("direct_message", Role.ANYONE, "content", "Help"),
        Action.command("direct_message", Role.STAFF, "content", "Hi", "user_id", Room.OTHER.id()),
        Action.command("announcement", Role.STAFF, "content", "Hi", "tag", "a").after(tagged),
        Action.command("tags_set", Role.STAFF, "user_id", Room.OTHER.id(), "tags", List.of("b")),
        Action.command("custom", Role.STAFF, "payload", Map.of("a", 1)).changingNoSnapshot(),
        Action.route("GET", "/tags", Role.STAFF, null),
        Action.route("GET", "/conversations", Role.STAFF, null));
  }
}
