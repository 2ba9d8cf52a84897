package io.atelier.workshop.question;

import static io.atelier.workshop.support.Room.ATTENDEE;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static io.atelier.workshop.support.Room.OTHER;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Database;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class QuestionRankingTest {
  private Room room;
  private List<String> ids = List.of();
  private long seen;

  @BeforeEach
  void askEighty() {
    room = Room.staffed();
    ids =
        Room.column(
            room.forward(
                INSTRUCTOR,
                "asking",
                IntStream.range(0, 80)
                    .mapToObj(i -> Map.of("type", "question", "content", "Number " + i))
                    .toList()),
            "/result/id");
    seen = room.head();
  }

  @Test
  void theRoomIsSentAnEarlyQuestionOnceAndNeverOneOfTheLatest() {
    upvote(ATTENDEE, 29, true);
    upvote(ATTENDEE, 30, true);
    assertThat(risen()).containsExactly("Number 29");

    upvote(ATTENDEE, 29, false);
    assertThat(risen()).isEmpty();
    upvote(ATTENDEE, 29, true);
    assertThat(risen()).isEmpty();
  }

  @Test
  void oneThatFellBehindLongAgoIsSentAgain() {
    upvote(ATTENDEE, 3, true);
    assertThat(risen()).containsExactly("Number 3");
    Database.update("update questions set rose_at = '2020-01-01' where id = ?::uuid", ids.get(3));
    upvote(OTHER, 3, true);
    assertThat(risen()).isEmpty();

    upvote(ATTENDEE, 3, false);
    upvote(OTHER, 3, false);
    room.settle();
    upvote(ATTENDEE, 3, true);
    assertThat(risen()).containsExactly("Number 3");
  }

  @Test
  void theNextUnansweredOneFollowsWhenOneAtTheTopIsAnswered() {
    room.forward(
        INSTRUCTOR,
        "voting",
        ids.stream()
            .limit(QuestionRanking.TOP + 2)
            .map(id -> Map.of("type", "question_upvote", "question_id", id))
            .toList());
    assertThat(risen()).hasSize(QuestionRanking.TOP);

    room.command(INSTRUCTOR, "question_mark", "question_id", ids.get(0)).ok();
    assertThat(risen()).containsExactly("Number " + QuestionRanking.TOP);
  }

  @Test
  void deletingItTakesItsTextOutOfThatEventToo() {
    upvote(ATTENDEE, 7, true);
    room.settle();
    room.command(INSTRUCTOR, "message_delete", "message_id", ids.get(7)).ok();
    assertThat(risen()).containsExactly("");
  }

  private void upvote(Client voter, int number, boolean up) {
    room.command(voter, "question_upvote", "question_id", ids.get(number), "up", up).ok();
  }

  /** The texts that the room has been sent since the last call. */
  private List<String> risen() {
    room.settle();
    List<JsonNode> events = room.events(OTHER, seen);
    seen = room.head();
    return events.stream()
        .filter(event -> event.path("type").asText().equals("question_rose"))
        .map(event -> event.at("/payload/content").asText())
        .toList();
  }
}
