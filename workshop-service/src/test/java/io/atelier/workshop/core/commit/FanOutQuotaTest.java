package io.atelier.workshop.core.commit;

import static io.atelier.workshop.support.Room.ATTENDEE;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static io.atelier.workshop.support.Room.MODERATOR;
import static io.atelier.workshop.support.Room.OTHER;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.CommandEnvelope;
import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.command.Dispatcher;
import io.atelier.workshop.core.command.Submission;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Database;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Runs with the default rate, in a room that counts so many seats that a backlog outlasts a test.
 */
@QuarkusTest
class FanOutQuotaTest {
  /** To 100,000 readers, it takes 38 s at the default rate. */
  private static final String LONG = "😀".repeat(10_000);

  @Inject GroupCommit groupCommit;
  @Inject Dispatcher dispatcher;

  private Room room;

  @BeforeEach
  void makeARoom() {
    room = Room.staffed();
    setSeats(100_000);
  }

  private void setSeats(int count) {
    Database.update(
        "update workshops set max_participants = 100000, attendee_count = ? where id = ?::uuid",
        count,
        room.id);
  }

  private Answer say(Client sender, String type, String text) {
    return room.command(sender, type, "content", text);
  }

  private static void assertBusy(Answer answer) {
    JsonNode refusal = answer.refused(ErrorCode.SLOW_MODE);
    assertThat(refusal.path("reason").asText()).isEqualTo("chat_busy");
    assertThat(refusal.path("retry_after_ms").asLong()).isPositive();
  }

  @Test
  void aFullRoomHoldsBackOnlyWhatAttendeesSayToMany() {
    String question = say(INSTRUCTOR, "question", "Why?").ok().at("/result/id").asText();
    say(ATTENDEE, "chat", LONG).ok();

    assertBusy(say(OTHER, "chat", "Hello"));
    assertBusy(say(OTHER, "question", "How?"));
    assertBusy(room.command(OTHER, "question_answer", "question_id", question, "content", "So"));
    assertBusy(room.command(MODERATOR, "question", "content", "How?", "anonymous", true));
    say(OTHER, "direct_message", LONG).ok();
    say(OTHER, "help_request", LONG).ok();
    room.command(OTHER, "question_upvote", "question_id", question).ok();
    say(MODERATOR, "chat", "Hello").ok();
  }

  @Test
  void staffHaveAQuotaOfTheirOwn() {
    say(INSTRUCTOR, "announcement", LONG).ok();

    assertBusy(say(MODERATOR, "chat", "Hello"));
    assertBusy(room.command(MODERATOR, "custom", "payload", 1));
    room.command(MODERATOR, "slow_mode_set", "seconds", 0).ok();
    say(MODERATOR, "staff_message", "Wait").ok();
    say(ATTENDEE, "chat", "Hello").ok();
  }

  @Test
  void aMessageToAFewCostsLittleInALargeRoom() {
    room.command(INSTRUCTOR, "teams_shuffle", "size", 2).ok();
    for (int i = 0; i < 3; i++) {
      say(ATTENDEE, "team_message", LONG).ok();
      room.command(
              INSTRUCTOR,
              "custom",
              "payload",
              "x".repeat(16_000),
              "audience",
              Map.of("user_ids", List.of(OTHER.id())))
          .ok();
    }
    say(OTHER, "chat", "Hello").ok();
  }

  @Test
  void oneAttendeeCannotMakeARoomBusy() {
    setSeats(10_000);
    say(ATTENDEE, "chat", LONG).ok();

    assertBusy(say(ATTENDEE, "chat", LONG));
    say(OTHER, "chat", LONG).ok();
  }

  /** In one commit, whose clock stands still. */
  @Test
  void aBusyRoomTakesOneShortMessageFromEachAndNoLongOne() {
    setSeats(3_000);
    List<String> answers =
        groupCommit
            .submit(
                UUID.fromString(room.id),
                commit -> {
                  commit.workshop().attendeeFanOutPaidUntil = commit.now().plusSeconds(7);
                  return List.of(
                      chat(commit, ATTENDEE, LONG),
                      chat(commit, ATTENDEE, "Hello"),
                      chat(commit, ATTENDEE, "Again"),
                      chat(commit, OTHER, "Hello"));
                })
            .join();

    assertThat(answers).containsExactly("chat_busy", "ok", "chat_busy", "ok");
  }

  private String chat(Commit commit, Client sender, String text) {
    CommandEnvelope command = CommandEnvelope.of(Room.object("type", "chat", "content", text));
    try {
      dispatcher.dispatch(commit, Submission.overHttp(UUID.fromString(sender.id()), command));
      return "ok";
    } catch (Refusal refusal) {
      return String.valueOf(refusal.reason());
    }
  }
}
