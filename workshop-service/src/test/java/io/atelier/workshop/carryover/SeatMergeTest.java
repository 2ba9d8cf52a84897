package io.atelier.workshop.carryover;

import static io.atelier.workshop.support.Client.PASSWORD;
import static io.atelier.workshop.support.Links.enter;
import static io.atelier.workshop.support.Links.invite;
import static io.atelier.workshop.support.Links.open;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.ErrorCode;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Database;
import io.atelier.workshop.support.Links;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Gus works as a guest, and Gustav from his account. Then Gus signs in, and the account's seat
 * stays.
 */
@QuarkusTest
class SeatMergeTest {
  private final String email = Client.newEmail();
  private Room room;
  private Client account;
  private Client guest;

  @BeforeEach
  void takeTwoSeats() {
    room = Room.empty();
    room.command(INSTRUCTOR, "start").ok();
    account = Client.register("Gustav", email);
    room.join(account).ok();
    guest = room.guest("Gus");
    List.of(account, guest).forEach(seat -> room.command(seat, "chat", "content", "Hello").ok());
  }

  private void signIn(Client browser) {
    browser.post("/auth/login", Map.of("email", email, "password", PASSWORD)).ok();
    room.settle();
  }

  private String make(Client sender, String type, Object... arguments) {
    return room.command(sender, type, arguments).ok().at("/result/id").asText();
  }

  private JsonNode read(Client reader, String path) {
    return reader.get(room.path(path)).ok();
  }

  private void wasOnline(Client seat, int fromMinutesAgo, int toMinutesAgo) {
    Database.update(
        "insert into attendance (workshop_id, user_id, arrived_at, departed_at) values (?::uuid, ?::uuid, date_trunc('minute', now()) - make_interval(mins => ?), date_trunc('minute', now()) - make_interval(mins => ?))",
        room.id,
        seat.id(),
        fromMinutesAgo,
        toMinutesAgo);
  }

  @Test
  void theReportHasOnePersonAndCountsTimeInBothSeatsOnce() {
    Database.update(
        "update workshops set started_at = now() - interval '2 hours' where id = ?::uuid", room.id);
    wasOnline(guest, 60, 20);
    wasOnline(account, 50, 40);
    wasOnline(account, 10, 5);

    signIn(guest);

    JsonNode attendance = read(INSTRUCTOR, "/report").path("attendance");
    assertThat(attendance.path("registered").asInt()).isEqualTo(1);
    assertThat(attendance.path("median_seconds").asInt()).isEqualTo(45 * 60);
    assertThat(Room.column(room.all(INSTRUCTOR, "/participants"), "/name"))
        .containsExactly("Ingrid", "Gustav");
  }

  @Test
  void whatTheFreedSeatWroteAndWasToldIsThePersons() {
    room.command(INSTRUCTOR, "direct_message", "user_id", guest.id(), "content", "For you").ok();
    room.command(guest, "help_request", "content", "It hangs").ok();
    String named = make(guest, "question", "content", "How?");
    room.command(guest, "question_upvote", "question_id", named).ok();

    signIn(guest);

    assertThat(Room.column(room.all(INSTRUCTOR, "/messages?channel=room"), "/sender_name"))
        .containsExactly("Gustav", "Gustav");
    assertThat(
            Room.column(room.all(account, "/messages?channel=direct:" + account.id()), "/content"))
        .containsExactly("For you");
    assertThat(Room.column(room.all(INSTRUCTOR, "/conversations"), "/name"))
        .containsExactly("Gustav");
    assertThat(Room.column(room.all(account, "/help-requests"), "/name")).containsExactly("Gustav");
    JsonNode mine = read(account, "/questions/mine");
    assertThat(Room.column(mine.path("asked"), "")).containsExactly(named);
    assertThat(Room.column(mine.path("upvoted"), "")).containsExactly(named);
  }

  @Test
  void theLaterSubmissionStandsWithTheCommentsOnBoth() {
    String once = make(INSTRUCTOR, "exercise_create", "title", "Once");
    String twice = make(INSTRUCTOR, "exercise_create", "title", "Twice");
    room.command(INSTRUCTOR, "exercise_start", "exercise_id", once).ok();
    room.command(guest, "exercise_submit", "exercise_id", once, "content", "ls").ok();
    room.command(INSTRUCTOR, "exercise_start", "exercise_id", twice).ok();
    for (Client seat : List.of(account, guest)) {
      room.command(seat, "exercise_submit", "exercise_id", twice, "content", seat.id()).ok();
      room.command(
              INSTRUCTOR,
              "submission_comment",
              "exercise_id",
              twice,
              "user_id",
              seat.id(),
              "content",
              "Near")
          .ok();
    }

    signIn(guest);

    JsonNode exercises = read(INSTRUCTOR, "/report").path("exercises");
    assertThat(Room.column(exercises, "/done")).containsExactly("1", "1");
    assertThat(Room.column(exercises, "/silent")).containsExactly("0", "0");
    assertThat(Room.column(room.all(INSTRUCTOR, "/exercises/" + once + "/people"), "/name"))
        .containsExactly("Gustav");
    JsonNode work = read(INSTRUCTOR, "/exercises/" + twice + "/people/" + account.id());
    assertThat(work.findValuesAsText("content")).containsExactly(guest.id(), "Near", "Near");
    assertThat(Room.column(work.path("comments"), "/revision")).containsExactly("1", "2");
  }

  @Test
  void aSecondNamedChoiceGoesAndNoTextOrAnonymousCountChanges() {
    List<String> options = List.of("sh", "zsh");
    String alone =
        make(INSTRUCTOR, "poll_create", "question", "A", "options", options, "open", true);
    String named =
        make(INSTRUCTOR, "poll_create", "question", "B", "options", options, "open", true);
    String secret =
        make(
            INSTRUCTOR,
            "poll_create",
            "question",
            "C",
            "options",
            options,
            "open",
            true,
            "anonymous",
            true);
    String text = make(INSTRUCTOR, "poll_create", "question", "D", "kind", "text", "open", true);
    List.of(alone, named, secret)
        .forEach(id -> room.command(guest, "vote", "poll_id", id, "options", List.of(0)).ok());
    List.of(named, secret)
        .forEach(id -> room.command(account, "vote", "poll_id", id, "options", List.of(1)).ok());
    List.of(account, guest)
        .forEach(seat -> room.command(seat, "vote", "poll_id", text, "text", "Mine").ok());

    signIn(guest);

    assertThat(
            Stream.of(alone, named, secret)
                .map(id -> read(INSTRUCTOR, "/polls/" + id).path("tally").toString()))
        .containsExactly("[1,0]", "[0,1]", "[1,1]");
    assertThat(read(account, "/polls/mine").path("ballots")).hasSize(4);
    assertThat(Room.column(read(INSTRUCTOR, "/polls/" + text).path("voters"), "/name"))
        .containsExactly("Gustav", "Gustav");
  }

  @Test
  void anAnonymousQuestionFollowsUnseen() {
    String question = make(guest, "question", "content", "Why?", "anonymous", true);
    List<JsonNode> seen = room.all(INSTRUCTOR, "/questions");

    signIn(guest);

    assertThat(room.all(INSTRUCTOR, "/questions")).isEqualTo(seen);
    assertThat(Room.column(read(account, "/questions/mine").path("asked"), ""))
        .containsExactly(question);
  }

  @Test
  void nothingAnonymousFollowsIntoASeatThatALinkOpens() {
    String named = make(account, "question", "content", "How?");
    make(account, "question", "content", "Why?", "anonymous", true);
    String token = invite(room, "Mo", Client.newEmail(), "moderator");

    signIn(enter(Client.nobody(), token));

    assertThat(
            Room.column(read(enter(Client.nobody(), token), "/questions/mine").path("asked"), ""))
        .containsExactly(named);
  }

  @Test
  void aMuteOrABanOfTheOldIdFallsOnThePerson() {
    signIn(guest);

    room.command(INSTRUCTOR, "mute", "user_id", guest.id()).ok();
    room.command(account, "chat", "content", "Again").refused(ErrorCode.MUTED);
    room.command(INSTRUCTOR, "ban", "user_id", guest.id()).ok();
    room.join(account).refused(ErrorCode.BANNED);
  }

  @Test
  void aFreedSeatThatAnotherDeviceTakesAgainIsMergedWhenThatSignsIn() {
    signIn(guest);
    assertThat(read(guest, "/seat").path("merged").asBoolean()).isTrue();
    assertThat(read(account, "/seat").path("merged").asBoolean()).isFalse();
    room.joinAsGuest(guest, "Gus").ok();
    room.command(guest, "chat", "content", "Back").ok();

    signIn(guest);

    assertThat(Room.column(room.all(INSTRUCTOR, "/participants"), "/name"))
        .containsExactly("Ingrid", "Gustav");
    assertThat(Room.column(room.all(INSTRUCTOR, "/messages?channel=room"), "/sender_name"))
        .containsExactly("Gustav", "Gustav", "Gustav");
  }

  @Test
  void theFreedSeatsLinkBecomesTheAccountsAndMakesNoSecondPerson() {
    String token = invite(room, "Gus", email, "attendee");

    signIn(enter(guest, token));

    assertThat(Links.entryOf(room, email).path("user_id").asText()).isEqualTo(account.id());
    open(Client.nobody(), token).refused(ErrorCode.ACCOUNT_REQUIRED);
    open(account, token).ok();
    assertThat(room.all(INSTRUCTOR, "/participants")).hasSize(2);
  }
}
