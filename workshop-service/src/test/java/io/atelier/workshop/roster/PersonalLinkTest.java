package io.atelier.workshop.roster;

import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.protocol.ErrorCode;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class PersonalLinkTest extends RosterFixture {

  @Test
  void aLinkSeatsItsPersonAsTheRosterSaysAndIsTheSamePersonOnAnyDevice() {
    upload(LIST);
    Client ada = enter(0);

    assertThat(seatOf(ada)).isEqualTo("Ada attendee Red [\"os=linux\"]");
    assertThat(seatOf(enter(1))).as("staff need no free seat").isEqualTo("Mo moderator - []");
    room.command(INSTRUCTOR, "cancel").ok();
    assertThat(enter(0).id()).isEqualTo(ada.id());
    assertThat(room.all(INSTRUCTOR, "/participants")).hasSize(3);
  }

  @Test
  void theJoinCodeIsNotEnoughWhereAnAccountOrAnInvitationIsRequired() {
    room.joinAsGuest(Client.nobody(), "Gus").refused(ErrorCode.INVITATION_REQUIRED);
    room.join(Room.ATTENDEE).refused(ErrorCode.INVITATION_REQUIRED);
    room.join(INSTRUCTOR).ok();

    INSTRUCTOR.send("PATCH", room.path(""), Map.of("access", "account")).ok();
    upload(LIST);
    room.joinAsGuest(Client.nobody(), "Gus").refused(ErrorCode.ACCOUNT_REQUIRED);
    room.join(Room.empty().guest("Gus")).refused(ErrorCode.ACCOUNT_REQUIRED);
    Client.nobody().post("/auth/personal-link", linkOf(0)).refused(ErrorCode.ACCOUNT_REQUIRED);
    room.join(Room.ATTENDEE).ok();
  }

  @Test
  void aLinkThatAnAccountHasUsedSignsNobodyIn() {
    upload(LIST);
    INSTRUCTOR.post("/auth/personal-link", linkOf(0)).refused(ErrorCode.FORBIDDEN);
    assertThat(Room.OTHER.post("/auth/personal-link", linkOf(0)).ok().has("token")).isFalse();

    assertThat(seatOf(Room.OTHER)).startsWith("Otto attendee Red");
    Room.OTHER.post("/auth/personal-link", linkOf(1)).refused(ErrorCode.FORBIDDEN);
    Client.nobody().post("/auth/personal-link", linkOf(0)).refused(ErrorCode.ACCOUNT_REQUIRED);
    Room.STRANGER.post("/auth/personal-link", linkOf(0)).refused(ErrorCode.ACCOUNT_REQUIRED);
  }

  @Test
  void aLinkOpensNoOtherWorkshop() {
    upload(LIST);
    Client ada = enter(0);
    Room other = Room.empty();

    other.join(ada).refused(ErrorCode.FORBIDDEN);
    assertThat(Client.signedIn(other.joinAsGuest(ada, "Ada")).id()).isNotEqualTo(ada.id());
  }

  @Test
  void aLinkUndoesNoRemovalOrBanAndEndsWithItsEntry() {
    upload(LIST);
    Client mo = enter(1);
    room.command(INSTRUCTOR, "remove", "user_id", mo.id()).ok();
    assertThat(seatOf(enter(1))).startsWith("Mo attendee");
    Client.nobody().post("/auth/personal-link", linkOf(0)).refused(ErrorCode.WORKSHOP_FULL);
    room.command(INSTRUCTOR, "ban", "user_id", mo.id()).ok();
    Client.nobody().post("/auth/personal-link", linkOf(1)).refused(ErrorCode.BANNED);

    String token = linkOf(0).get("token");
    String forged = token.substring(0, 43) + (token.endsWith("A") ? "B" : "A");
    Client.nobody()
        .post("/auth/personal-link", Map.of("token", forged))
        .refused(ErrorCode.UNKNOWN_LINK);
    INSTRUCTOR
        .send(
            "DELETE",
            room.path("/roster/" + room.all(INSTRUCTOR, "/roster").get(0).path("id").asText()),
            null)
        .ok();
    Client.nobody()
        .post("/auth/personal-link/preview", Map.of("token", token))
        .refused(ErrorCode.UNKNOWN_LINK);
  }

  @Test
  void aModeratorWhoLeavesComesBackAsOneByTheLinkOrTheCodeEvenToAFullRoom() {
    upload(LIST);
    enter(0);
    leave(enter(1));
    Client mo = enter(1);
    assertThat(seatOf(mo)).startsWith("Mo moderator");

    INSTRUCTOR.send("PATCH", room.path(""), Map.of("access", "open")).ok();
    leave(mo);
    room.join(mo.after(mo)).ok();
    assertThat(seatOf(mo)).startsWith("Mo moderator");
  }

  @ParameterizedTest
  @ValueSource(strings = {"remove", "role_set leave", "leave remove", "leave ban unban"})
  void aModeratorWhomStaffRemovedOrDemotedComesBackAsAnAttendeeWhateverElseAnImportChanges(
      String steps) {
    upload(LIST);
    Client mo = enter(1);
    for (String step : steps.split(" ", -1)) {
      switch (step) {
        case "leave" -> leave(mo);
        case "role_set" ->
            room.command(INSTRUCTOR, step, "user_id", mo.id(), "role", "attendee").ok();
        default -> room.command(INSTRUCTOR, step, "user_id", mo.id()).ok();
      }
    }
    upload(LIST.replace("Mo,", "Moe,"));

    assertThat(seatOf(enter(1))).startsWith("Moe attendee");
    leave(mo);
    assertThat(seatOf(enter(1))).startsWith("Moe attendee");
  }

  @Test
  void someoneListedWithoutANameGivesOne() {
    upload("ada@example.org");

    Client.nobody().post("/auth/personal-link", linkOf(0)).invalid("name");
    Answer joined =
        Client.nobody()
            .post("/auth/personal-link", Map.of("token", linkOf(0).get("token"), "name", "Ada"));
    assertThat(joined.ok().at("/user/name").asText()).isEqualTo("Ada");
  }
}
