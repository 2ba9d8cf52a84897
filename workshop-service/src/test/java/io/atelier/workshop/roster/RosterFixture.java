package io.atelier.workshop.roster;

import static io.atelier.workshop.support.Room.INSTRUCTOR;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Links;
import io.atelier.workshop.support.Room;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;

/** A room by invitation with one attendee's seat, and the steps that the roster's tests share. */
abstract class RosterFixture {
  static final String LIST =
      "name,email,role,team,tags\nAda,ada@example.org,,Red,os=linux\nMo,mo@example.org,helper,,\n";

  Room room;

  @BeforeEach
  void makeRoom() {
    room = Room.empty("access", "invitation", "max_participants", 1);
  }

  JsonNode upload(String file) {
    return INSTRUCTOR.post(room.path("/roster"), file).ok();
  }

  Map<String, String> linkOf(int index) {
    return Map.of("token", Links.tokenOf(room.all(INSTRUCTOR, "/roster").get(index)));
  }

  Client enter(int index) {
    return Client.signedIn(Client.nobody().post("/auth/personal-link", linkOf(index)));
  }

  String seatOf(Client person) {
    JsonNode state = room.snapshot(person).path("payload");
    String team =
        room.all(INSTRUCTOR, "/teams").stream()
            .filter(it -> it.path("id").equals(state.at("/me/team_id")))
            .map(it -> it.path("name").asText())
            .findFirst()
            .orElse("-");
    return String.join(
        " ",
        state.at("/me/name").asText(),
        state.at("/me/role").asText(),
        team,
        state.at("/me/tags").toString());
  }

  String entryPath(int index) {
    return room.path("/roster/" + room.all(INSTRUCTOR, "/roster").get(index).path("id").asText());
  }

  void leave(Client person) {
    person.send("POST", room.path("/leave"), null).ok();
  }
}
