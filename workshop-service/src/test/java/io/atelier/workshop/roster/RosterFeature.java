package io.atelier.workshop.roster;

import static io.atelier.protocol.Role.INSTRUCTORS;

import io.atelier.workshop.support.Action;
import io.atelier.workshop.support.Feature;
import io.atelier.workshop.support.Room;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
final class RosterFeature implements Feature {
  @Override
  public List<Action> actions() {
    return List.of(
        Action.route("POST", "/roster", INSTRUCTORS, "ada@example.org").changingNoSnapshot(),
        Action.route("GET", "/roster", INSTRUCTORS, null),
        Action.route("GET", "/roster/links.csv", INSTRUCTORS, null),
        new Action(
                "POST /workshops/{id}/roster/{entry_id}/renew",
                INSTRUCTORS,
                room -> {
                  Room.INSTRUCTOR.post(room.path("/roster"), "ada@example.org").ok();
                  String id = room.all(Room.INSTRUCTOR, "/roster").get(0).path("id").asText();
                  return caller -> caller.send("POST", room.path("/roster/" + id + "/renew"), null);
                })
            .changingNoSnapshot(),
        new Action(
                "DELETE /workshops/{id}/roster/{entry_id}",
                INSTRUCTORS,
                room -> {
                  Room.INSTRUCTOR.post(room.path("/roster"), "ada@example.org").ok();
                  String id = room.all(Room.INSTRUCTOR, "/roster").get(0).path("id").asText();
                  return caller -> caller.send("DELETE", room.path("/roster/" + id), null);
                })
            .changingNoSnapshot());
  }
}
