package io.atelier.workshop.handover;

import static io.atelier.workshop.support.Client.PASSWORD;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.ErrorCode;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Links;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class HandOverTest {
  private Client admin;
  private Client leaving;
  private Room room;

  @BeforeEach
  void makeRoom() {
    admin = Client.admin();
    leaving = Client.register("Lea");
    room = new Room(leaving.post("/workshops", Room.details()).ok());
    room.join(Room.ATTENDEE).ok();
  }

  private Answer handOver(Client to) {
    return admin.post(
        "/admin/orphaned-workshops/" + room.id + "/hand-over", Map.of("user_id", to.id()));
  }

  private List<String> listed() {
    return Room.column(admin.get("/admin/orphaned-workshops").ok().path("items"), "/id");
  }

  @Test
  void aLockedWorkshopOfADisabledInstructorGoesToAnAccountThatCanEndIt() {
    Client guest = room.guest("Gus");
    room.command(leaving, "lock").ok();
    handOver(admin).refused(ErrorCode.INVALID_TRANSITION);
    assertThat(listed()).doesNotContain(room.id);
    admin.post("/admin/accounts/" + leaving.id() + "/disable").ok();
    assertThat(listed()).contains(room.id);

    handOver(leaving).invalid("user_id");
    handOver(guest).refused(ErrorCode.NOT_FOUND);
    handOver(INSTRUCTOR).ok();

    assertThat(listed()).doesNotContain(room.id);
    admin.get(room.path("")).refused(ErrorCode.NOT_FOUND);
    room.command(INSTRUCTOR, "cancel").ok();
  }

  /** Leaves the guest as the only instructor. */
  private void leaveTo(Client guest) {
    room.command(leaving, "role_set", "user_id", guest.id(), "role", "instructor").ok();
    leaving.post(room.path("/leave")).ok();
    handOver(INSTRUCTOR).refused(ErrorCode.INVALID_TRANSITION);
  }

  private JsonNode invite() {
    leaving.post(room.path("/roster"), "name,email\nGil,gil@example.org").ok();
    return room.all(leaving, "/roster").get(0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aGuestInstructorWhoseAccountIsDisabledNoLongerCounts(boolean byLink) {
    Client guest =
        byLink ? Links.enter(Client.nobody(), Links.tokenOf(invite())) : room.guest("Gil");
    leaveTo(guest);
    Client account =
        Client.signedIn(
            guest.post(
                "/auth/register",
                Map.of("email", Client.newEmail(), "password", PASSWORD, "name", "Gil")));
    handOver(INSTRUCTOR).refused(ErrorCode.INVALID_TRANSITION);

    admin.post("/admin/accounts/" + account.id() + "/disable").ok();

    assertThat(listed()).contains(room.id);
    handOver(INSTRUCTOR).ok();
  }

  @Test
  void aGuestInstructorWhoHasSignedOutCountsWhileTheirLinkWorks() {
    JsonNode entry = invite();
    Client guest = Links.enter(Client.nobody(), Links.tokenOf(entry));
    leaveTo(guest);
    guest.post("/auth/logout").ok();
    handOver(INSTRUCTOR).refused(ErrorCode.INVALID_TRANSITION);

    Client back = Links.enter(Client.nobody(), Links.tokenOf(entry));
    back.send("DELETE", room.path("/roster/" + entry.path("id").asText()), null).ok();
    back.post("/auth/logout").ok();

    handOver(INSTRUCTOR).ok();
  }

  @Test
  void aSignInThatItsBrowserHasReplacedDoesNotCount() {
    Client guest = room.guest("Gil");
    leaveTo(guest);
    Client inTwoWorkshops = Client.signedIn(Room.empty().joinAsGuest(guest, "Gil"));
    handOver(INSTRUCTOR).refused(ErrorCode.INVALID_TRANSITION);

    inTwoWorkshops.post("/auth/logout").ok();

    handOver(INSTRUCTOR).ok();
  }

  @Test
  void aPastWorkshopOfADeletedInstructorGoesToAnAttendeeWhoCanDeleteIt() {
    room.command(leaving, "cancel").ok();
    leaving.post("/auth/delete-account", Map.of("password", PASSWORD)).ok();

    handOver(Room.ATTENDEE).ok();

    Room.ATTENDEE.send("DELETE", room.path(""), null).ok();
  }
}
