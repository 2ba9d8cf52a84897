package io.atelier.workshop.account;

import static io.atelier.workshop.support.Client.PASSWORD;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.protocol.ErrorCode;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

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

  @Test
  void aPastWorkshopOfADeletedInstructorGoesToAnAttendeeWhoCanDeleteIt() {
    room.command(leaving, "cancel").ok();
    leaving.post("/auth/delete-account", Map.of("password", PASSWORD)).ok();

    handOver(Room.ATTENDEE).ok();

    Room.ATTENDEE.send("DELETE", room.path(""), null).ok();
  }
}
