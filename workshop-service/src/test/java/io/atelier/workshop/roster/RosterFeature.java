package io.atelier.workshop.roster;

import static io.atelier.protocol.Role.INSTRUCTORS;

import io.atelier.workshop.support.Action;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Feature;
import io.atelier.workshop.support.Room;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
final class RosterFeature implements Feature {
  @Override
  public List<Action> actions() {
    return List.of(
        new Action(
                "POST /workshops/{id}/roster", INSTRUCTORS, room -> caller -> upload(room, caller))
            .changingNoSnapshot(),
        Action.route("GET", "/roster", INSTRUCTORS, null),
        Action.route("GET", "/roster/links.csv", INSTRUCTORS, null),
        new Action(
                "POST /workshops/{id}/roster/{entry_id}/renew",
                INSTRUCTORS,
                room -> {
                  upload(room, Room.INSTRUCTOR).ok();
                  String id = room.all(Room.INSTRUCTOR, "/roster").get(0).path("id").asText();
                  return caller -> caller.send("POST", room.path("/roster/" + id + "/renew"), null);
                })
            .changingNoSnapshot(),
        new Action(
                "DELETE /workshops/{id}/roster/{entry_id}",
                INSTRUCTORS,
                room -> {
                  upload(room, Room.INSTRUCTOR).ok();
                  String id = room.all(Room.INSTRUCTOR, "/roster").get(0).path("id").asText();
                  return caller -> caller.send("DELETE", room.path("/roster/" + id), null);
                })
            .changingNoSnapshot());
  }

  /** Actions run side by side, and a replica refuses a third import at once. */
  private static synchronized Answer upload(Room room, Client caller) {
    return caller.post(room.path("/roster"), "ada@example.org");
  }
}
