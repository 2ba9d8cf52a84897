package io.atelier.workshop.help;

import static io.atelier.workshop.support.Room.ATTENDEE;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static io.atelier.workshop.support.Room.MODERATOR;
import static io.atelier.workshop.support.Room.OTHER;

import io.atelier.protocol.Role;
import io.atelier.workshop.support.Action;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Feature;
import io.atelier.workshop.support.Room;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

@Singleton
final class HelpFeature implements Feature {
  static String ask(Room room, Client asker, Object... arguments) {
    return room.command(asker, "help_request", arguments).ok().at("/result/id").asText();
  }

  static void formOneTeam(Room room) {
    room.command(INSTRUCTOR, "teams_shuffle", "size", 10).ok();
  }

  @Override
  public List<Action> actions() {
    Set<Role> attendees = Set.of(Role.ATTENDEE);
    Consumer<Room> teamAsks =
        room -> {
          formOneTeam(room);
          ask(room, OTHER, "for_team", true, "content", "We are lost");
        };
    return List.of(
        Action.command("help_request", attendees, "content", "x".repeat(200)).after(teamAsks),
        Action.command("teams_clear", Role.STAFF).after(teamAsks),
        Action.command("cancel", Role.INSTRUCTORS).after(teamAsks),
        onRequest("help_claim", Role.STAFF, false),
        onRequest("help_release", Role.STAFF, true),
        onRequest("help_resolve", Role.STAFF, true),
        onRequest("help_cancel", Role.ANYONE, false),
        onRequest("help_message", Role.ANYONE, true),
        Action.route("GET", "/help-requests", Role.ANYONE, null),
        new Action(
            "GET /workshops/{id}/help-requests/{request_id}",
            Role.ANYONE,
            room -> {
              String id = ask(room, ATTENDEE);
              return caller -> caller.get(room.path("/help-requests/" + id));
            }));
  }

  private static Action onRequest(String type, Set<Role> allowed, boolean claimed) {
    return new Action(
        type,
        allowed,
        room -> {
          String id = ask(room, ATTENDEE, "content", "It hangs");
          if (claimed) {
            room.command(MODERATOR, "help_claim", "request_id", id).ok();
          }
          return caller -> room.command(caller, type, "request_id", id, "content", "Hello");
        });
  }
}
