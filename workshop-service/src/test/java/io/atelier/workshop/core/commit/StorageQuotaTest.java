package io.atelier.workshop.core.commit;

import static io.atelier.workshop.support.Room.ATTENDEE;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static io.atelier.workshop.support.Room.MODERATOR;
import static io.atelier.workshop.support.Room.OTHER;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.command.CommandHandler;
import io.atelier.workshop.core.command.Dispatcher;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.AtOnce;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Database;
import io.atelier.workshop.support.Lesson;
import io.atelier.workshop.support.Room;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Runs with the default quotas, and sets the counters where it would take long to fill them. */
@QuarkusTest
class StorageQuotaTest {
  private static final long ATTENDEE_QUOTA = 16L << 20;
  private static final long ATTENDEES_QUOTA = 4L << 30;
  private static final long STAFF_QUOTA = 2L << 30;
  private static final String PERSON_FULL = "person_storage_full";
  private static final String WORKSHOP_FULL = "workshop_storage_full";
  private static final String TEXT = "€".repeat(250);

  @Inject Dispatcher dispatcher;
  @Inject MeterRegistry meters;

  private Room room;

  @BeforeEach
  void makeARoom() {
    room = Room.staffed();
  }

  private void setStored(Client person, long bytes) {
    Database.update(
        "update participants set stored_bytes = ? where workshop_id = ?::uuid and user_id = ?::uuid",
        bytes,
        room.id,
        person.id());
  }

  private long stored(Client person) {
    return number(
        "select stored_bytes from participants where workshop_id = ?::uuid and user_id = ?::uuid",
        room.id,
        person.id());
  }

  private void setGroups(long attendees, long staff) {
    Database.update(
        "update workshops set attendee_bytes = ?, staff_bytes = ? where id = ?::uuid",
        attendees,
        staff,
        room.id);
  }

  private long ofWorkshop(String expression) {
    return number("select " + expression + " from workshops where id = ?::uuid", room.id);
  }

  private static long number(String query, Object... arguments) {
    return Long.parseLong(Database.column(query, arguments).get(0));
  }

  private Answer chat(Client sender) {
    return room.command(sender, "chat", "content", TEXT);
  }

  private String make(Client sender, String type, Object... namesAndValues) {
    return room.command(sender, type, namesAndValues).ok().at("/result/id").asText();
  }

  private static void assertRefused(Answer answer, String reason) {
    assertThat(answer.refused(ErrorCode.LIMIT_REACHED).path("reason").asText()).isEqualTo(reason);
  }

  private void assertCountedAndRefused(Client sender, Supplier<Answer> action) {
    long before = stored(sender);
    action.get().ok();
    assertThat(stored(sender) - before).isGreaterThan(TEXT.getBytes(UTF_8).length);
    setStored(sender, STAFF_QUOTA);
    assertRefused(action.get(), PERSON_FULL);
    setStored(sender, 0);
  }

  @Test
  void everyKindOfTextIsCountedAndRefused() {
    make(INSTRUCTOR, "start");
    make(INSTRUCTOR, "teams_shuffle", "size", 2);
    String question = make(INSTRUCTOR, "question", "content", "Why?");
    String exercise = make(INSTRUCTOR, "exercise_create", "title", "Count", "instructions", "wc");
    make(INSTRUCTOR, "exercise_start", "exercise_id", exercise);
    String poll =
        make(INSTRUCTOR, "poll_create", "question", "Mood?", "kind", "text", "open", true);
    String token = INSTRUCTOR.post(room.path("/terminal-tokens")).ok().path("token").asText();

    for (String type :
        List.of("chat", "direct_message", "team_message", "question", "help_request")) {
      assertCountedAndRefused(ATTENDEE, () -> room.command(ATTENDEE, type, "content", TEXT));
    }
    assertCountedAndRefused(
        OTHER,
        () -> room.command(OTHER, "question_answer", "question_id", question, "content", TEXT));
    assertCountedAndRefused(
        OTHER,
        () -> room.command(OTHER, "exercise_submit", "exercise_id", exercise, "content", TEXT));
    assertCountedAndRefused(
        OTHER, () -> room.command(OTHER, "vote", "poll_id", poll, "text", TEXT));
    assertCountedAndRefused(OTHER, () -> room.command(OTHER, "feedback_give", "worked", TEXT));
    assertCountedAndRefused(MODERATOR, () -> room.command(MODERATOR, "custom", "payload", TEXT));
    assertCountedAndRefused(
        MODERATOR,
        () ->
            room.command(
                MODERATOR, "resource_create", "kind", "snippet", "title", "A", "content", TEXT));
    assertCountedAndRefused(
        INSTRUCTOR, () -> Client.nobody().post("/terminal-lines", token + " shell 1\n" + TEXT));
    assertCountedAndRefused(
        INSTRUCTOR, () -> INSTRUCTOR.send("PATCH", room.path(""), Map.of("description", TEXT)));
  }

  @Test
  void theCountersCoverTheLogTheMessagesAndTheReceipts() {
    new Lesson(room);

    long text =
        number(
            """
            select sum(octet_length(text)) from (
              select workshop_id, frame as text from events union all
              select workshop_id, content from messages union all
              select workshop_id, ack from receipts) stored
            where workshop_id = ?::uuid
            """,
            room.id);
    assertThat(ofWorkshop("attendee_bytes + staff_bytes")).isBetween(text, 4 * text);
  }

  @Test
  void ofCommandsAtOnceOnlyOneGoesOverAndItsResendIsStillAnswered() {
    setStored(ATTENDEE, ATTENDEE_QUOTA - 1);
    Counter refusals = meters.counter("atelier.limit.refusals", "limit", "person_storage");
    double before = refusals.count();
    IntFunction<Integer> send =
        i -> room.command(ATTENDEE, "chat", "id", "c" + i, "content", TEXT).status();

    List<Integer> statuses = AtOnce.run(4, send);
    assertThat(statuses).containsExactlyInAnyOrder(200, 409, 409, 409);
    assertThat(refusals.count() - before).isEqualTo(3);

    long stored = stored(ATTENDEE);
    assertThat(AtOnce.run(4, send)).isEqualTo(statuses);
    assertThat(stored(ATTENDEE)).isEqualTo(stored);
    assertThat(ofWorkshop("attendee_bytes")).isEqualTo(stored - ATTENDEE_QUOTA + 1);
    chat(OTHER).ok();
  }

  @Test
  void aSignalCountsOnlyIfItHasAReceipt() {
    setStored(ATTENDEE, ATTENDEE_QUOTA);
    room.command(ATTENDEE, "react", "reaction", "heart").ok();
    assertThat(stored(ATTENDEE)).isEqualTo(ATTENDEE_QUOTA);
    assertRefused(room.command(ATTENDEE, "react", "id", "r", "reaction", "heart"), PERSON_FULL);
  }

  @Test
  void inAFillingWorkshopThoseWhoStoredMostStopFirst() {
    setStored(ATTENDEE, ATTENDEE_QUOTA / 2);
    setGroups(ATTENDEES_QUOTA / 2, 0);
    chat(ATTENDEE).ok();

    setGroups(ATTENDEES_QUOTA / 4 * 3, 0);
    assertRefused(chat(ATTENDEE), WORKSHOP_FULL);
    chat(OTHER).ok();

    setGroups(ATTENDEES_QUOTA, 0);
    assertRefused(chat(room.guest("New")), WORKSHOP_FULL);
    chat(MODERATOR).ok();
  }

  @Test
  void aThousandGuestsWhoEachStoreAllTheyMayLeaveRoomForTheClass() {
    long used = 0;
    for (int guest = 0; guest < 1_000; guest++) {
      used += (long) (ATTENDEE_QUOTA * StorageQuota.shareOf(used, ATTENDEES_QUOTA));
    }
    setGroups(used, 0);
    setStored(ATTENDEE, 250_000);

    chat(ATTENDEE).ok();
  }

  @Test
  void aFullWorkshopCanBeModeratedEndedExportedCopiedAndDeleted() {
    make(INSTRUCTOR, "start");
    String message = make(ATTENDEE, "chat", "content", TEXT);
    String request = make(OTHER, "help_request", "content", "my password");
    setGroups(ATTENDEES_QUOTA, STAFF_QUOTA);
    assertRefused(chat(INSTRUCTOR), WORKSHOP_FULL);

    make(OTHER, "help_cancel", "request_id", request);
    OTHER.post(room.path("/leave")).ok();
    make(MODERATOR, "message_delete", "message_id", message);
    make(MODERATOR, "mute", "user_id", ATTENDEE.id());
    make(MODERATOR, "ban", "user_id", ATTENDEE.id());
    make(MODERATOR, "lock");
    MODERATOR.post(room.path("/join-code")).ok();
    assertThat(ofWorkshop("attendee_bytes"))
        .as("A deletion frees nothing")
        .isGreaterThan(ATTENDEES_QUOTA);
    INSTRUCTOR.post(room.path("/end")).ok();
    INSTRUCTOR.get(room.path("/export?format=json")).ok();
    Room copy = new Room(INSTRUCTOR.post(room.path("/duplicate"), Map.of()).ok());
    copy.command(INSTRUCTOR, "chat", "content", TEXT).ok();
    INSTRUCTOR.send("DELETE", room.path(""), null).ok();
  }

  @Test
  void theStageOfAFullWorkshopCanBeCleared() {
    make(INSTRUCTOR, "start");
    String poll =
        make(INSTRUCTOR, "poll_create", "question", "Tea?", "options", List.of("Yes", "No"));
    make(INSTRUCTOR, "poll_open", "poll_id", poll);
    String exercise = make(INSTRUCTOR, "exercise_create", "title", "Count");
    make(INSTRUCTOR, "exercise_start", "exercise_id", exercise);
    setGroups(ATTENDEES_QUOTA, STAFF_QUOTA);
    assertRefused(chat(INSTRUCTOR), WORKSHOP_FULL);

    make(INSTRUCTOR, "poll_close", "poll_id", poll);
    make(INSTRUCTOR, "poll_unstage", "poll_id", poll);
    make(INSTRUCTOR, "exercise_end", "exercise_id", exercise);
    make(INSTRUCTOR, "exercise_unstage", "exercise_id", exercise);
    make(INSTRUCTOR, "question_unhighlight");
    make(INSTRUCTOR, "slide_stop");
    make(INSTRUCTOR, "cue_clear");
  }

  @Test
  void attendeesCanGoOverOnlyToTakeBackWhatTheyWrote() {
    assertThat(dispatcher.handlers())
        .filteredOn(handler -> handler.allowedWhenFull() && handler.roles().contains(Role.ATTENDEE))
        .map(CommandHandler::type)
        .containsExactlyInAnyOrder("help_cancel", "question_dismiss");
  }

  @Test
  void whatStaffSendAnonymouslyIsTakenAndRefusedAsAnAttendeesIs() {
    String question = make(MODERATOR, "question", "content", "Why?", "anonymous", true);
    List<Supplier<Answer>> anonymous =
        List.of(
            () -> room.command(MODERATOR, "question", "content", "How?", "anonymous", true),
            () ->
                room.command(
                    MODERATOR, "question_answer", "question_id", question, "content", "Oh"),
            () -> room.command(MODERATOR, "feedback_give", "worked", "All"));

    setGroups(ATTENDEES_QUOTA, 0);
    anonymous.forEach(action -> assertRefused(action.get(), WORKSHOP_FULL));
    setGroups(0, STAFF_QUOTA);
    anonymous.forEach(action -> action.get().ok());
    assertThat(ofWorkshop("staff_bytes")).isEqualTo(STAFF_QUOTA);
  }

  @Test
  void aGiversCounterDoesNotTellTheLengthOfTheirCard() {
    make(ATTENDEE, "feedback_give", "worked", "All");
    make(OTHER, "feedback_give", "worked", TEXT);

    // The times in the two events may have different numbers of digits.
    assertThat(stored(ATTENDEE) - stored(OTHER)).isBetween(-20L, 20L);
  }

  @Test
  void leavingAndReturningKeepsTheCountAndHasAnEnd() {
    setStored(ATTENDEE, ATTENDEE_QUOTA);
    ATTENDEE.post(room.path("/leave")).ok();
    room.join(ATTENDEE).ok();
    assertRefused(chat(ATTENDEE), PERSON_FULL);

    setStored(ATTENDEE, 2 * ATTENDEE_QUOTA - 1);
    ATTENDEE.post(room.path("/leave")).ok();
    assertRefused(room.join(ATTENDEE), PERSON_FULL);
  }

  @Test
  void mergedSeatsAddUp() {
    String email = Client.newEmail();
    Client account = Client.register("Gustav", email);
    room.join(account).ok();
    Client guest = room.guest("Gus");
    setStored(account, ATTENDEE_QUOTA / 2);
    setStored(guest, ATTENDEE_QUOTA / 2);

    guest.post("/auth/login", Map.of("email", email, "password", Client.PASSWORD)).ok();
    room.settle();

    assertRefused(chat(account), PERSON_FULL);
    assertThat(stored(account) + stored(guest)).isEqualTo(ATTENDEE_QUOTA);
  }

  @Test
  void someoneWhoStopsBeingStaffStartsAtZero() {
    setStored(MODERATOR, 2 * ATTENDEE_QUOTA);
    make(INSTRUCTOR, "role_set", "user_id", MODERATOR.id(), "role", "attendee");

    chat(MODERATOR).ok();
  }
}
