package io.atelier.workshop.join;

import static io.atelier.workshop.support.Room.ATTENDEE;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.JoinCode;
import io.atelier.protocol.Json;
import io.atelier.protocol.internal.Identity;
import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.AtOnce;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class JoinTest {
  @Test
  void aRushNeverTakesMoreSeatsThanThereAre() {
    Room room = Room.empty("max_participants", 7);

    List<Answer> answers = AtOnce.run(30, i -> room.joinAsGuest(Client.nobody(), "Guest " + i));

    assertThat(answers).filteredOn(answer -> answer.status() == 201).hasSize(7);
    answers.stream()
        .filter(answer -> answer.status() != 201)
        .forEach(answer -> answer.refused(ErrorCode.WORKSHOP_FULL));
    assertThat(room.all(INSTRUCTOR, "/participants?limit=3")).hasSize(8);
  }

  @Test
  void theGatewayIsToldTheIdentityThatALookupOfEachGuestsTokenGives() {
    Room room = Room.empty();
    List<Answer> answers =
        new ArrayList<>(AtOnce.run(10, i -> room.joinAsGuest(Client.nobody(), "Guest " + i)));
    answers.add(room.joinAsGuest(Client.signedIn(answers.get(0)), "Guest 0"));

    for (Answer answer : answers) {
      assertThat(Json.read(answer.response().header(Routes.IDENTITY_HEADER), Identity.class))
          .isEqualTo(Client.signedIn(answer).identity());
    }
  }

  @Test
  void onlyAttendeesTakeSeats() {
    Room room = Room.empty("max_participants", 1);
    room.join(ATTENDEE).ok();
    room.join(ATTENDEE).ok();
    room.join(Room.OTHER).refused(ErrorCode.WORKSHOP_FULL);

    room.command(INSTRUCTOR, "role_set", "user_id", ATTENDEE.id(), "role", "moderator").ok();
    room.join(Room.OTHER).ok();

    room.command(INSTRUCTOR, "role_set", "user_id", ATTENDEE.id(), "role", "attendee")
        .refused(ErrorCode.WORKSHOP_FULL);
  }

  @Test
  void leavingFreesTheSeatAndAReturnIsAsAnAttendee() {
    Room room = Room.staffed();
    Room.MODERATOR.post(room.path("/leave")).ok();
    ATTENDEE.post(room.path("/leave")).ok();

    ATTENDEE.get(room.path("")).refused(ErrorCode.NOT_FOUND);
    INSTRUCTOR.send("PATCH", room.path(""), Map.of("max_participants", 2)).ok();
    assertThat(room.join(Room.MODERATOR).ok().path("role").asText()).isEqualTo("attendee");
    room.join(ATTENDEE).refused(ErrorCode.WORKSHOP_FULL);
  }

  @Test
  void theLastInstructorNeitherLeavesNorStepsDown() {
    Room room = Room.staffed();
    INSTRUCTOR.post(room.path("/leave")).refused(ErrorCode.LAST_INSTRUCTOR);
    room.command(INSTRUCTOR, "role_set", "user_id", ATTENDEE.id(), "role", "instructor").ok();

    List<Client> both = List.of(INSTRUCTOR, ATTENDEE);
    List<Integer> statuses = AtOnce.run(2, i -> both.get(i).post(room.path("/leave")).status());

    assertThat(statuses).containsExactlyInAnyOrder(204, 409);
  }

  @Test
  void aGuestWhoComesAgainKeepsTheirSeatUnlessTheNameIsAnother() {
    Room room = Room.empty();
    Client gus = room.guest("Gus");

    assertThat(Client.signedIn(room.joinAsGuest(gus, "gus")).id()).isEqualTo(gus.id());
    assertThat(Client.signedIn(Room.empty().joinAsGuest(gus, "Gustav")).id()).isEqualTo(gus.id());
    assertThat(Client.signedIn(room.joinAsGuest(gus, "Gwen")).id()).isNotEqualTo(gus.id());
    assertThat(Room.column(room.all(INSTRUCTOR, "/participants"), "/name"))
        .containsExactly("Ingrid", "Gus", "Gwen");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "K70-1QD-9XW",
        "k701qd9xw",
        " K7O lQD 9XW\n",
        "K7o–IQD—9XW.",
        "Ｋ７０ー１ＱＤー９ＸＷ",
        "https://example.org/w/j/K70-1QD-9XW?a=b"
      })
  void aCodeIsReadHoweverItIsTyped(String typed) {
    assertThat(JoinCode.parse(typed)).contains("K701QD9XW");
  }

  @Test
  void aRenewedCodeShutsTheOldDoorAndOnlyStaffLearnTheNew() {
    Room room = Room.staffed();
    long before = room.head();

    String code = INSTRUCTOR.post(room.path("/join-code")).ok().path("join_code").asText();

    room.join(Room.STRANGER).refused(ErrorCode.UNKNOWN_JOIN_CODE);
    assertThat(code).matches("([0-9A-HJKMNP-TV-Z]{3}-){2}[0-9A-HJKMNP-TV-Z]{3}");
    assertThat(ATTENDEE.get("/join/" + code).ok().path("seated").asBoolean()).isTrue();
    assertThat(room.events(ATTENDEE, before)).isEmpty();
    assertThat(room.snapshot(ATTENDEE).toString()).doesNotContain(code);
  }

  @Test
  void differentWrongCodesAreLimitedByPersonOrElseByAddress() {
    Room room = Room.empty();
    Client classroom = Client.nobody();
    Client guesser = room.guest("Gus");
    Client neighbour = room.guest("Nell");

    for (int i = 0; i < 5; i++) {
      classroom.get("/join/AAA-AAA-AAA").refused(ErrorCode.UNKNOWN_JOIN_CODE);
      guesser.get("/join/AAA-AAA-AA" + i).refused(ErrorCode.UNKNOWN_JOIN_CODE);
    }

    guesser.get("/join/" + room.joinCode).refused(ErrorCode.RATE_LIMITED);
    neighbour.get("/join/" + room.joinCode).ok();
    classroom.get("/join/" + room.joinCode).ok();
    for (int i = 0; i < 4; i++) {
      classroom.get("/join/BBB-BBB-BB" + i).refused(ErrorCode.UNKNOWN_JOIN_CODE);
    }
    classroom.get("/join/BBB-BBB-BB5").refused(ErrorCode.RATE_LIMITED);
    Room.empty().joinAsGuest(classroom, "Late").ok();
  }

  @Test
  void aFloodOfWrongCodesLearnsNothingAndTheCodeThatTheClassUsesStillWorks() {
    Room room = Room.empty();
    Client classroom = Client.nobody();
    classroom.get("/join/" + room.joinCode).ok();
    for (int i = 0; i < 100; i++) {
      classroom
          .get("/join/CCC-CCC-%03d".formatted(i))
          .refused(i < 5 ? ErrorCode.UNKNOWN_JOIN_CODE : ErrorCode.RATE_LIMITED);
    }

    classroom.get("/join/" + Room.empty().joinCode).refused(ErrorCode.RATE_LIMITED);
    room.joinAsGuest(classroom, "Late").ok();
  }

  @Test
  void aBanOutlastsASignOutInThatBrowserButSparesAnOlderAccount() {
    Client older = Client.register("Olga");
    Room room = Room.empty();
    Client troll = room.guest("Troll");
    room.command(INSTRUCTOR, "ban", "user_id", troll.id()).ok();

    assertThat(troll.post("/auth/logout").response().header(Routes.REMEMBER_USER_HEADER))
        .isNotNull();
    room.joinAsGuest(Client.nobody().after(troll), "Angel").refused(ErrorCode.BANNED);
    room.join(Room.empty().guest("Angel").after(troll)).refused(ErrorCode.BANNED);
    room.join(Client.register("Angel").after(troll)).refused(ErrorCode.BANNED);
    room.join(older.after(troll)).ok();
    Room.empty().joinAsGuest(Client.nobody().after(troll), "Troll").ok();
    room.command(INSTRUCTOR, "unban", "user_id", troll.id()).ok();
    room.joinAsGuest(Client.nobody().after(troll), "Troll").ok();
  }
}
