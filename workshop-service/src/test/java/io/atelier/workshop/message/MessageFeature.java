package io.atelier.workshop.message;

import io.atelier.protocol.Role;
import io.atelier.workshop.support.Action;
import io.atelier.workshop.support.Feature;
import io.atelier.workshop.support.Room;
import jakarta.inject.Singleton;
import java.util.Collections;
import java.util.List;
import java.util.Map;

@Singleton
final class MessageFeature implements Feature {
  @Override
  public List<Action> actions() {
    return List.of(
        Action.command("chat", Role.ANYONE, "content", "Hello"),
        Action.command("chat", Role.ANYONE, "content", "One too many").after(MessageFeature::fill),
        Action.command("announcement", Role.STAFF, "content", "Psst", "role", "moderator"),
        Action.command("announcement", Role.STAFF, "content", "Lunch"),
        Action.route("POST", "/commands", Role.ANYONE, Map.of("type", "chat", "content", "Hi")),
        Action.route("GET", "/messages", Role.ANYONE, null));
  }

  private static void fill(Room room) {
    room.forward(
        Room.INSTRUCTOR, "filler", Collections.nCopies(50, Map.of("type", "chat", "content", "x")));
  }
}
