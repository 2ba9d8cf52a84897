package io.atelier.workshop.terminal;

import io.atelier.protocol.Role;
import io.atelier.workshop.support.Action;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Feature;
import io.atelier.workshop.support.Room;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
final class TerminalFeature implements Feature {
  @Override
  public List<Action> actions() {
    return List.of(
        Action.route("POST", "/terminal-tokens", Role.STAFF, null),
        Action.command("terminal_pause", Role.STAFF).after(TerminalFeature::type),
        Action.command("terminal_resume", Role.STAFF)
            .after(room -> room.command(Room.INSTRUCTOR, "terminal_pause").ok()),
        Action.command("terminal_revoke", Role.STAFF).after(TerminalFeature::connect),
        new Action(
            "message_delete",
            Role.STAFF,
            room -> {
              String id = type(room);
              return caller -> room.command(caller, "message_delete", "message_id", id);
            }));
  }

  static String connect(Room room) {
    return Room.INSTRUCTOR.post(room.path("/terminal-tokens")).ok().path("token").asText();
  }

  static Answer send(String body) {
    return Client.nobody().post("/terminal-lines", body);
  }

  /** Returns the line's id. */
  private static String type(Room room) {
    send(connect(room) + " shell 1\nls").ok();
    return room.snapshot(Room.INSTRUCTOR).at("/payload/terminal/lines/0/id").asText();
  }
}
