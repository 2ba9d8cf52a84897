package io.atelier.workshop.team;

import static io.atelier.workshop.support.Room.ATTENDEE;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static io.atelier.workshop.support.Room.OTHER;

import io.atelier.protocol.Role;
import io.atelier.workshop.support.Action;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Feature;
import io.atelier.workshop.support.Room;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

@Singleton
final class TeamFeature implements Feature {
  private static final Set<Role> ATTENDEES = Set.of(Role.ATTENDEE);

  /** Makes a team of these people, and returns its id. */
  static String team(Room room, Client... members) {
    String id = room.command(INSTRUCTOR, "team_create").ok().at("/result/id").asText();
    if (members.length > 0) {
      assign(room, id, members).ok();
    }
    return id;
  }

  static Answer assign(Room room, String teamId, Client... people) {
    List<String> ids = Stream.of(people).map(Client::id).toList();
    return room.command(INSTRUCTOR, "team_assign", "team_id", teamId, "user_ids", ids);
  }

  @Override
  public List<Action> actions() {
    Consumer<Room> formed = room -> team(room, ATTENDEE);
    Consumer<Room> chosen =
        formed.andThen(
            room -> room.command(INSTRUCTOR, "teams_configure", "placement", "choice").ok());
    Consumer<Room> underWay =
        formed.andThen(
            room -> {
              room.command(INSTRUCTOR, "teams_open").ok();
              room.command(INSTRUCTOR, "teams_broadcast", "content", "Five minutes").ok();
            });
    return List.of(
        Action.command("teams_shuffle", Role.STAFF, "size", 2).after(formed),
        Action.command("teams_reset", Role.STAFF, "count", 2, "placement", "choice").after(formed),
        Action.command("team_create", Role.STAFF, "name", "Owls"),
        Action.command("teams_configure", Role.STAFF, "placement", "choice", "size", 3),
        Action.command("teams_fill", Role.STAFF).after(formed),
        Action.command("teams_clear", Role.STAFF).after(underWay),
        Action.command("teams_open", Role.STAFF).after(formed),
        Action.command("teams_recall", Role.STAFF).after(underWay),
        Action.command("teams_broadcast", Role.STAFF, "content", "Lunch").after(formed),
        Action.command("team_join", ATTENDEES).after(room -> team(room, OTHER)),
        Action.command("team_leave", ATTENDEES).after(chosen),
        onTeam("team_update", Role.STAFF, "name", "Owls"),
        onTeam("team_assign", Role.STAFF, "user_ids", List.of(OTHER.id())),
        onTeam("team_delete", Role.STAFF, "ignored", ""),
        onTeam("team_message", Role.ANYONE, "content", "Hello"),
        Action.route("GET", "/teams", Role.ANYONE, null),
        Action.route("GET", "/unplaced", Role.STAFF, null),
        new Action(
            "GET /workshops/{id}/teams/{team_id}/members",
            Role.ANYONE,
            room -> {
              String id = team(room, ATTENDEE);
              return caller -> caller.get(room.path("/teams/" + id + "/members"));
            }));
  }

  private static Action onTeam(String type, Set<Role> allowed, String name, Object value) {
    return new Action(
        type,
        allowed,
        room -> {
          String id = team(room, ATTENDEE);
          return caller -> room.command(caller, type, "team_id", id, name, value);
        });
  }
}
