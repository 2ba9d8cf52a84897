package io.atelier.workshop.moderation;

import static io.atelier.workshop.support.Room.ATTENDEE;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static io.atelier.workshop.support.Room.STRANGER;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.ErrorCode;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class StandingTest {
  private Room room;

  @BeforeEach
  void createRoom() {
    room = Room.empty("max_participants", 1);
  }

  private String standing(Client person) {
    return person.get(room.path("/seat")).ok().path("standing").asText();
  }

  private JsonNode obstacle(Client person) {
    return person.get("/join/" + room.joinCode).ok().path("obstacle");
  }

  @Test
  void aGuestLearnsHowTheyLostTheirSeat() {
    Client guest = room.guest("Ada");
    assertThat(standing(guest)).isEqualTo("seated");
    room.command(INSTRUCTOR, "remove", "user_id", guest.id()).ok();
    assertThat(standing(guest)).isEqualTo("removed");
    room.join(guest).ok();
    guest.post(room.path("/leave")).ok();
    assertThat(standing(guest)).isEqualTo("left");
    room.command(INSTRUCTOR, "ban", "user_id", guest.id()).ok();
    assertThat(standing(guest)).isEqualTo("banned");
    assertThat(obstacle(guest).asText()).isEqualTo("banned");
    room.command(INSTRUCTOR, "unban", "user_id", guest.id()).ok();
    assertThat(standing(guest)).isEqualTo("left");
  }

  @Test
  void aStrangerCannotTellAWorkshopFromNone() {
    Answer existing = STRANGER.get(room.path("/seat"));
    existing.refused(ErrorCode.NOT_FOUND);
    assertThat(existing.json())
        .isEqualTo(STRANGER.get("/workshops/" + UUID.randomUUID() + "/seat").json());
  }

  @Test
  void thePreviewSaysWhatWouldKeepANewcomerOut() {
    assertThat(obstacle(Client.nobody()).isMissingNode()).isTrue();
    room.join(ATTENDEE).ok();
    assertThat(obstacle(Client.nobody()).asText()).isEqualTo("full");
    room.command(INSTRUCTOR, "lock").ok();
    assertThat(obstacle(Client.nobody()).asText()).isEqualTo("locked");
    room.command(INSTRUCTOR, "cancel").ok();
    assertThat(obstacle(Client.nobody()).asText()).isEqualTo("over");
    assertThat(obstacle(ATTENDEE).isMissingNode()).isTrue();
  }
}
