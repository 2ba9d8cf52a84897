package io.atelier.workshop;

import static io.atelier.workshop.support.Room.ATTENDEE;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static io.atelier.workshop.support.Room.OTHER;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The members of the snapshot that spare each person a request, and that no event follows. */
@QuarkusTest
class OwnFactsTest {
  private Room room;

  @BeforeEach
  void open() {
    room = Room.staffed();
  }

  @Test
  void eachPersonHasTheirOwnBallotsOfThePollsOnTheStage() {
    String poll =
        made(
            INSTRUCTOR,
            "poll_create",
            "question",
            "Tea?",
            "options",
            List.of("a", "b"),
            "open",
            true);
    room.command(ATTENDEE, "vote", "poll_id", poll, "options", List.of(1)).ok();

    assertThat(Room.column(member(ATTENDEE, "own_ballots"), "/options/0")).containsExactly("1");
    assertThat(member(ATTENDEE, "own_ballots"))
        .isEqualTo(ATTENDEE.get(room.path("/polls/mine")).ok().path("ballots"));
    assertThat(member(OTHER, "own_ballots")).isEmpty();
    assertThat(member(INSTRUCTOR, "own_ballots")).isEmpty();
  }

  @Test
  void onlyItsAuthorLearnsWhoseAnAnonymousQuestionIsAndWhoUpvotedIt() {
    String shy = made(ATTENDEE, "question", "content", "Why?", "anonymous", true);
    String named = made(ATTENDEE, "question", "content", "How?");
    room.command(ATTENDEE, "question_upvote", "question_id", named).ok();
    room.command(OTHER, "question_upvote", "question_id", shy).ok();
    room.command(OTHER, "question_upvote", "question_id", shy, "up", false).ok();

    assertThat(member(ATTENDEE, "own_questions"))
        .isEqualTo(Room.object("asked", List.of(shy), "upvoted", List.of(named), "complete", true));
    assertThat(List.of(member(OTHER, "own_questions"), member(INSTRUCTOR, "own_questions")))
        .containsOnly(Room.object("asked", List.of(), "upvoted", List.of(), "complete", true));
  }

  @Test
  void someoneWithVeryManyMarksIsSentToTheRoute() {
    room.forward(
        INSTRUCTOR,
        "asking",
        Collections.nCopies(101, Map.of("type", "question", "content", "Why?", "anonymous", true)));

    assertThat(member(INSTRUCTOR, "own_questions"))
        .isEqualTo(Room.object("asked", List.of(), "upvoted", List.of(), "complete", false));
    assertThat(INSTRUCTOR.get(room.path("/questions/mine")).ok().path("asked")).hasSize(101);
  }

  @Test
  void teammatesAreTheFirstSixOfOnesOwnTeam() {
    assertThat(member(ATTENDEE, "teammates")).isEmpty();
    room.command(INSTRUCTOR, "teams_reset", "count", 2, "placement", "automatic").ok();
    room.command(ATTENDEE, "team_join").ok();
    room.command(OTHER, "team_join").ok();
    assertThat(Room.column(member(OTHER, "teammates"), "/name")).containsExactly("Otto");

    Stream.of("c", "d", "e", "f", "g").forEach(room::guest);
    room.command(INSTRUCTOR, "teams_shuffle", "size", 10).ok();
    assertThat(Room.column(member(OTHER, "teammates"), "/name"))
        .containsExactly("Ada", "Otto", "c", "d", "e", "f");
    assertThat(member(INSTRUCTOR, "teammates")).isEmpty();
  }

  private JsonNode member(Client viewer, String name) {
    return room.snapshot(viewer).path("payload").required(name);
  }

  private String made(Client sender, String type, Object... namesAndValues) {
    return room.command(sender, type, namesAndValues).ok().at("/result/id").asText();
  }
}
