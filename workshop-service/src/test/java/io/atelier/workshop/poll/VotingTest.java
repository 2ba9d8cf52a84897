package io.atelier.workshop.poll;

import static io.atelier.workshop.poll.PollFeature.draft;
import static io.atelier.workshop.poll.PollFeature.open;
import static io.atelier.workshop.poll.PollFeature.openText;
import static io.atelier.workshop.poll.PollFeature.poll;
import static io.atelier.workshop.poll.PollFeature.run;
import static io.atelier.workshop.poll.PollFeature.tryPoll;
import static io.atelier.workshop.poll.PollFeature.vote;
import static io.atelier.workshop.poll.PollFeature.write;
import static io.atelier.workshop.support.Room.ATTENDEE;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static io.atelier.workshop.support.Room.MODERATOR;
import static io.atelier.workshop.support.Room.OTHER;
import static io.atelier.workshop.support.Room.column;
import static io.atelier.workshop.support.Room.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Json;
import io.atelier.protocol.internal.CommandBatch;
import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.support.AtOnce;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class VotingTest {
  private Room room;

  @BeforeEach
  void enter() {
    room = Room.staffed();
  }

  @Test
  void aPersonHasOneBallotWhichTheyCanChangeUntilThePollCloses() {
    String id = open(room);
    AtOnce.run(6, i -> vote(room, ATTENDEE, id, i % 3).ok());
    vote(room, ATTENDEE, id, 2).ok();
    vote(room, OTHER, id, 0).ok();
    run(room, "poll_close", id).ok();

    vote(room, ATTENDEE, id, 1).refused(ErrorCode.INVALID_TRANSITION);
    assertThat(poll(room, ATTENDEE, id).path("tally")).hasToString("[1,0,1]");
    assertThat(ATTENDEE.get(room.path("/polls/mine")).ok().at("/ballots/0/options"))
        .hasToString("[2]");

    run(room, "poll_open", id).ok();
    vote(room, ATTENDEE, id, 0).ok();
    assertThat(poll(room, ATTENDEE, id).path("tally")).hasToString("[2,0,0]");
  }

  @Test
  void theTallyIsExactAndRareHoweverVotesAreBatched() {
    String id = open(room, "kind", "multiple", "correct", List.of(0, 2));
    List<Client> voters = IntStream.range(0, 12).mapToObj(i -> room.guest("Guest " + i)).toList();
    Random random = new Random(5);
    Map<Client, Integer> last = new HashMap<>();
    for (int round = 0; round < 10; round++) {
      List<CommandBatch.Forwarded> batch = new ArrayList<>();
      for (int i = 0; i < 15; i++) {
        Client voter = voters.get(random.nextInt(voters.size()));
        int choices = 1 + random.nextInt(7);
        last.put(voter, choices);
        batch.add(
            new CommandBatch.Forwarded(
                voter.id(), "round " + round, i, Json.write(ballot(id, Choices.indexes(choices)))));
      }
      JsonNode replies =
          Client.service().post(Routes.of(Routes.COMMANDS, room.id), new CommandBatch(batch)).ok();
      assertThat(replies.path("frames")).allMatch(frame -> frame.asText().contains("\"ack\""));
    }
    room.settle();

    List<JsonNode> tallies = tallies(INSTRUCTOR);
    JsonNode latest = tallies.get(tallies.size() - 1).path("payload");
    for (int option = 0; option < 3; option++) {
      int bit = 1 << option;
      assertThat(latest.path("tally").path(option).asLong())
          .isEqualTo(last.values().stream().filter(choices -> (choices & bit) != 0).count());
    }
    assertThat(latest.path("ballot_count").asInt()).isEqualTo(last.size());
    assertThat(latest.path("correct_count").asInt())
        .isEqualTo(Collections.frequency(last.values(), 0b101));
    List<Instant> times =
        tallies.stream().map(it -> Instant.parse(it.path("timestamp").asText())).toList();
    for (int i = 1; i < times.size(); i++) {
      assertThat(Duration.between(times.get(i - 1), times.get(i)))
          .isGreaterThanOrEqualTo(Duration.ofMillis(249));
    }
  }

  @Test
  void aVoteThatSharesItsCommitWithTheCloseIsCountedAndOneAfterItIsNot() {
    String id = open(room);
    List<JsonNode> replies =
        room.forward(
            INSTRUCTOR,
            "c",
            List.of(
                ballot(id, List.of(0)),
                ballot(id, List.of(1)),
                Map.of("type", "poll_close", "poll_id", id),
                ballot(id, List.of(2))));
    room.settle();

    assertThat(column(replies, "/type")).containsExactly("ack", "ack", "ack", "error");
    assertThat(tallies(ATTENDEE))
        .singleElement()
        .extracting(it -> it.at("/payload/tally"))
        .hasToString("[0,1,0]");
    assertThat(room.snapshot(ATTENDEE).at("/payload/polls/0/tally")).hasToString("[0,1,0]");
  }

  @Test
  void aPollCanBeDeletedInTheCommitOfAVote() {
    String id = open(room, "question", "Regrettable");
    List<JsonNode> replies =
        room.forward(
            INSTRUCTOR,
            "c",
            List.of(
                ballot(id, List.of(0)),
                Map.of("type", "poll_delete", "poll_id", id),
                ballot(id, List.of(1))));
    room.settle();

    assertThat(column(replies, "/code")).containsExactly("", "", "not_found");
    assertThat(room.events(INSTRUCTOR, 0).toString())
        .contains("poll_deleted")
        .doesNotContain("Regrettable");
    assertThat(room.all(INSTRUCTOR, "/polls")).isEmpty();
  }

  @Test
  void staffPageThroughTheVotersOfANamedQuiz() {
    String id = open(room, "correct", List.of(0, 1));
    vote(room, ATTENDEE, id, 1).ok();
    vote(room, OTHER, id, 2).ok();

    JsonNode first = poll(room, MODERATOR, id + "?limit=1");
    JsonNode second = poll(room, MODERATOR, id + "?cursor=" + first.path("next_cursor").asText());
    List<JsonNode> voters = List.of(first.at("/voters/0"), second.at("/voters/0"));
    assertThat(column(voters, "/name")).containsExactly("Ada", "Otto");
    assertThat(column(voters, "/correct")).containsExactly("true", "false");
    assertThat(poll(room, ATTENDEE, id).has("voters")).isFalse();
  }

  @Test
  void aBadPollIsRefusedByField() {
    long head = room.head();
    tryPoll(room, "question", " ").invalid("question");
    tryPoll(room, "kind", "ranking").invalid("kind");
    tryPoll(room, "results", "later").invalid("results");
    tryPoll(room, "options", List.of("only")).invalid("options");
    tryPoll(room, "options", List.of("same", "same")).invalid("options");
    tryPoll(room, "options", IntStream.range(0, 13).mapToObj(Integer::toString).toList())
        .invalid("options");
    tryPoll(room, "options", Arrays.asList("a", null)).invalid("options[1]");
    tryPoll(room, "options", List.of("a", "x".repeat(201))).invalid("options[1]");
    tryPoll(room, "kind", "text").invalid("options");
    tryPoll(room, "correct", List.of(3)).invalid("correct");
    tryPoll(room, "kind", "rating", "correct", List.of(0)).invalid("correct");
    tryPoll(room, "type", "poll_edit").invalid("poll_id");
    assertThat(room.head()).isEqualTo(head);
  }

  @Test
  void aBadVoteIsRefusedAndKeepsTheEarlierOne() {
    String single = open(room, "kind", "rating", "options", null);
    String multiple = open(room, "kind", "multiple");
    String text = openText(room, false);
    vote(room, ATTENDEE, single, 4).ok();

    vote(room, ATTENDEE, single, 5).invalid("options");
    vote(room, ATTENDEE, single, -1).invalid("options");
    vote(room, ATTENDEE, single, 0, 1).invalid("options");
    vote(room, ATTENDEE, multiple).invalid("options");
    vote(room, ATTENDEE, multiple, 1, 1).invalid("options");
    vote(room, ATTENDEE, text, 0).invalid("text");
    write(room, ATTENDEE, text, "x".repeat(281)).invalid("text");
    write(room, ATTENDEE, single, "five").invalid("options");
    vote(room, ATTENDEE, "nonsense", 0).refused(ErrorCode.NOT_FOUND);
    vote(Room.staffed(), ATTENDEE, single, 0).refused(ErrorCode.NOT_FOUND);
    assertThat(poll(room, ATTENDEE, single).path("tally")).hasToString("[0,0,0,0,1]");
  }

  @Test
  void stepsOutOfOrderAreRefused() {
    String id = draft(room, "correct", List.of(0));
    run(room, "poll_close", id).refused(ErrorCode.INVALID_TRANSITION);
    run(room, "poll_reveal", id).refused(ErrorCode.INVALID_TRANSITION);
    vote(room, INSTRUCTOR, id, 0).refused(ErrorCode.INVALID_TRANSITION);
    tryPoll(room, "type", "poll_edit", "poll_id", id, "question", "Lost", "correct", List.of(9))
        .invalid("correct");
    run(room, "poll_open", id).ok();
    tryPoll(room, "type", "poll_edit", "poll_id", id).refused(ErrorCode.INVALID_TRANSITION);
    run(room, "poll_unstage", id).refused(ErrorCode.INVALID_TRANSITION);
    run(room, "poll_reveal", id).ok();
    run(room, "poll_open", id).refused(ErrorCode.INVALID_TRANSITION);
    run(room, "poll_reveal", open(room)).refused(ErrorCode.INVALID_TRANSITION);
    assertThat(poll(room, ATTENDEE, id).path("question").asText()).isEqualTo("Which?");
  }

  @Test
  void theStageAndTheListAreBounded() {
    ObjectNode rating = object("type", "poll_create", "question", "How?", "kind", "rating");
    room.forward(
        INSTRUCTOR,
        "open",
        Collections.nCopies(PollLifecycle.MAX_OPEN, rating.deepCopy().put("open", true)));
    tryPoll(room, "open", true).refused(ErrorCode.LIMIT_REACHED);
    run(room, "poll_open", draft(room)).refused(ErrorCode.LIMIT_REACHED);

    int left = PollEditCommands.MAX_POLLS - PollLifecycle.MAX_OPEN - 1;
    room.forward(INSTRUCTOR, "a", Collections.nCopies(left / 2, rating));
    room.forward(INSTRUCTOR, "b", Collections.nCopies(left - left / 2, rating));
    tryPoll(room).refused(ErrorCode.LIMIT_REACHED);
    assertThat(room.all(INSTRUCTOR, "/polls")).hasSize(PollEditCommands.MAX_POLLS);
    assertThat(room.snapshot(INSTRUCTOR).at("/payload/polls")).hasSize(PollLifecycle.MAX_OPEN);
  }

  private static Map<String, Object> ballot(String id, List<Integer> options) {
    return Map.of("type", "vote", "poll_id", id, "options", options);
  }

  private List<JsonNode> tallies(Client viewer) {
    return room.events(viewer, 0).stream()
        .filter(event -> event.path("type").asText().equals("poll_tally"))
        .toList();
  }
}
