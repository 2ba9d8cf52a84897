package io.atelier.workshop.moderation;

import static io.atelier.workshop.support.Room.ATTENDEE;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static io.atelier.workshop.support.Room.MODERATOR;
import static io.atelier.workshop.support.Room.column;
import static io.atelier.workshop.support.Room.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.ErrorCode;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ReplyToStaffTest {
  private Room room;

  @BeforeEach
  void createRoom() {
    room = Room.staffed();
  }

  private void staffWrite() {
    room.command(MODERATOR, "direct_message", "user_id", ATTENDEE.id(), "content", "Why?").ok();
  }

  private Answer write(String type) {
    return room.command(ATTENDEE, type, "content", "Sorry");
  }

  @Test
  void aMutedPersonCanAnswerEachPrivateMessageOnce() {
    room.command(INSTRUCTOR, "mute", "user_id", ATTENDEE.id()).ok();
    write("direct_message").refused(ErrorCode.MUTED);
    staffWrite();
    write("chat").refused(ErrorCode.MUTED);
    write("direct_message").ok();
    write("direct_message").refused(ErrorCode.MUTED);

    staffWrite();
    JsonNode reply = object("type", "direct_message", "content", "Sorry");
    assertThat(column(room.forward(ATTENDEE, "socket", List.of(reply, reply)), "/type"))
        .containsExactly("ack", "error");
  }

  @Test
  void aMutedPersonCanAnswerAHelperOnce() {
    room.command(INSTRUCTOR, "mute", "user_id", ATTENDEE.id()).ok();
    String id = room.command(ATTENDEE, "help_request").ok().at("/result/id").asText();
    room.command(MODERATOR, "help_message", "request_id", id, "content", "What is wrong?").ok();
    room.command(ATTENDEE, "help_message", "request_id", id, "content", "No shell").ok();
    room.command(ATTENDEE, "help_message", "request_id", id, "content", "Hey")
        .refused(ErrorCode.MUTED);
  }

  @Test
  void aMutedPersonCannotAnswerTheStaffInFrontOfTheRoom() {
    String id = write("question").ok().at("/result/id").asText();
    room.command(INSTRUCTOR, "mute", "user_id", ATTENDEE.id()).ok();
    room.command(MODERATOR, "question_answer", "question_id", id, "content", "What for?").ok();

    room.command(ATTENDEE, "question_answer", "question_id", id, "content", "Sorry")
        .refused(ErrorCode.MUTED);
  }

  @Test
  void slowModeLetsAReplyThroughAndNothingElse() {
    room.command(INSTRUCTOR, "slow_mode_set", "seconds", 600).ok();
    write("chat").ok();
    write("direct_message").refused(ErrorCode.SLOW_MODE);
    staffWrite();
    write("direct_message").ok();
    write("chat").refused(ErrorCode.SLOW_MODE);
  }
}
