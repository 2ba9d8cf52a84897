package io.atelier.workshop;

import static io.atelier.workshop.support.Room.ATTENDEE;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static io.atelier.workshop.support.Room.MODERATOR;
import static io.atelier.workshop.support.Room.OTHER;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Role;
import io.atelier.workshop.support.Action;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.ClientReducers;
import io.atelier.workshop.support.Feature;
import io.atelier.workshop.support.FreshSnapshot;
import io.atelier.workshop.support.Room;
import io.atelier.workshop.support.SideBySide;
import io.quarkus.arc.All;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * For every action and every viewer: the client's own reducers turn an old snapshot and the events
 * since into a fresh snapshot. An action that changes nobody's snapshot would prove nothing, so it
 * fails unless it says so.
 */
@QuarkusTest
class SnapshotPlusEventsTest {
  /**
   * Members that the API documents as a person's own facts at one moment, which no event follows.
   * OwnFactsTest checks them.
   */
  private static final List<String> NOT_FOLLOWED =
      List.of("own_ballots", "own_questions", "teammates");

  private static ClientReducers reducers;

  @Inject @All List<Feature> features;

  @BeforeAll
  static void startReducers() throws IOException, InterruptedException {
    reducers = new ClientReducers();
  }

  @AfterAll
  static void stopReducers() {
    if (reducers != null) {
      reducers.close();
    }
  }

  @TestFactory
  Stream<DynamicTest> someoneWhoJoinsLateSeesTheSameRoom() {
    return SideBySide.tests(
        Feature.actionsToTry(features)
            .filter(action -> !action.name().startsWith("GET "))
            .flatMap(
                action ->
                    action.allowed().stream()
                        .sorted()
                        .map(
                            role ->
                                new SideBySide.Case(
                                    action.name() + " by " + role, () -> check(action, role)))));
  }

  @Test
  void anErasedAttendeeIsGoneFromEveryClient() {
    Room room = Room.staffed();
    Client erin = room.guest("Erin");
    room.command(INSTRUCTOR, "teams_shuffle", "size", 10).ok();
    room.command(INSTRUCTOR, "message_pin", "message_id", made(room, erin, "chat", "content", "Hi"))
        .ok();
    room.command(erin, "direct_message", "content", "Psst").ok();
    room.command(erin, "team_message", "content", "Hello, team").ok();
    room.command(erin, "help_request", "for_team", true, "content", "We are lost").ok();
    String question = made(room, erin, "question", "content", "Why?");
    room.command(INSTRUCTOR, "question_highlight", "question_id", question).ok();
    room.command(INSTRUCTOR, "question_approval_set", "approval", true).ok();
    room.command(erin, "question", "content", "May I?").ok();
    String exercise = made(room, INSTRUCTOR, "exercise_create", "title", "Count");
    room.command(INSTRUCTOR, "exercise_start", "exercise_id", exercise).ok();
    room.command(erin, "exercise_submit", "exercise_id", exercise, "content", "wc").ok();
    room.command(
            INSTRUCTOR,
            "submission_show",
            "exercise_id",
            exercise,
            "user_id",
            erin.id(),
            "named",
            true)
        .ok();
    room.command(INSTRUCTOR, "mute", "user_id", erin.id()).ok();

    checkErasure(room, erin);
  }

  @Test
  void anErasedModeratorIsGoneFromEveryClient() {
    Room room = Room.staffed();
    Client erin = room.guest("Erin");
    room.command(INSTRUCTOR, "role_set", "user_id", erin.id(), "role", "moderator").ok();
    room.command(INSTRUCTOR, "teams_shuffle", "size", 10).ok();
    room.command(erin, "teams_broadcast", "content", "Five minutes").ok();
    room.command(erin, "announcement", "content", "Lunch").ok();
    room.command(erin, "staff_message", "content", "Psst").ok();
    room.command(erin, "help_claim", "request_id", made(room, ATTENDEE, "help_request")).ok();

    checkErasure(room, erin);
  }

  /** Erasure takes several commits, and only the last tells the clients. */
  private static void checkErasure(Room room, Client erin) {
    room.settle();
    Map<Client, JsonNode> before = snapshots(room);
    assertThat(before.values()).allMatch(snapshot -> snapshot.toString().contains("Erin"));

    erin.post("/auth/delete-account", Map.of()).ok();

    room.settle();
    before.forEach((viewer, snapshot) -> compare(room, viewer, snapshot));
    assertThat(snapshots(room).values())
        .noneMatch(snapshot -> snapshot.toString().contains("Erin"));
  }

  private static void check(Action action, Role actor) {
    Room room = Room.staffed();
    Map<Client, JsonNode> first = snapshots(room);
    Action.Attempt attempt = action.prepare().apply(room);
    boolean settledBefore = room.isSettled();
    Map<Client, JsonNode> before = snapshots(room);

    attempt.by(Room.personIn(actor)).ok();

    if (!room.isSettled()) {
      // Also before the event that sums the command.
      before.forEach((viewer, snapshot) -> compare(room, viewer, snapshot));
      room.settle();
    }
    Map<Client, JsonNode> after = new HashMap<>();
    before.forEach(
        (viewer, snapshot) ->
            compare(room, viewer, first.get(viewer), snapshot)
                .ifPresent(fresh -> after.put(viewer, fresh)));

    if (settledBefore) {
      checkChange(action, before, after);
    } else {
      // A sum that the preparation left due would pass for the action's change.
      Room settled = Room.staffed();
      Action.Attempt again = action.prepare().apply(settled);
      settled.settle();
      Map<Client, JsonNode> unchanged = snapshots(settled);
      again.by(Room.personIn(actor)).ok();
      settled.settle();
      checkChange(action, unchanged, snapshots(settled));
    }
  }

  private static void checkChange(
      Action action, Map<Client, JsonNode> before, Map<Client, JsonNode> after) {
    boolean changed =
        before.keySet().stream()
            .anyMatch(
                viewer ->
                    !after.containsKey(viewer)
                        || !followed(after.get(viewer).path("payload"))
                            .equals(followed(before.get(viewer).path("payload"))));
    assertThat(changed).as("somebody's snapshot changed").isEqualTo(action.changesSnapshot());
  }

  /** Returns the fresh snapshot, unless the viewer has lost their seat. */
  private static Optional<JsonNode> compare(Room room, Client viewer, JsonNode... oldSnapshots) {
    JsonNode fresh = FreshSnapshot.of(room, viewer).orElse(null);
    if (fresh == null) {
      viewer.get(room.path("/snapshot")).refused(ErrorCode.NOT_FOUND);
      viewer.get(room.path("/events")).refused(ErrorCode.NOT_FOUND);
      return Optional.empty();
    }

    JsonNode served = room.snapshot(viewer);
    if (!served.path("seq").equals(fresh.path("seq"))) {
      // An alarm has rung between the two.
      return compare(room, viewer, oldSnapshots);
    }
    assertThat((Object) served).as("from parts that were kept").isEqualTo(fresh);

    for (JsonNode old : Stream.of(oldSnapshots).distinct().toList()) {
      JsonNode start = old;
      List<JsonNode> events = new ArrayList<>();
      for (JsonNode frame : room.events(viewer, old.path("seq").asLong())) {
        boolean isSnapshot = frame.path("type").asText().equals("snapshot");
        boolean isLater = frame.path("seq").asLong() > fresh.path("seq").asLong();
        if (isSnapshot && isLater) {
          // An alarm has rung since the fresh one was taken.
          return compare(room, viewer, oldSnapshots);
        } else if (isSnapshot) {
          start = frame;
          events.clear();
        } else if (!isLater) {
          events.add(frame);
        }
      }
      assertThat((Object) followed(reducers.replay(start.path("payload"), events)))
          .isEqualTo(followed(fresh.path("payload")));
    }
    return Optional.of(fresh);
  }

  private static JsonNode followed(JsonNode payload) {
    return payload.<ObjectNode>deepCopy().remove(NOT_FOLLOWED);
  }

  /** Of each of the room's four people who still has a seat. */
  private static Map<Client, JsonNode> snapshots(Room room) {
    Map<Client, JsonNode> snapshots = new HashMap<>();
    for (Client viewer : List.of(INSTRUCTOR, MODERATOR, ATTENDEE, OTHER)) {
      Answer answer = viewer.get(room.path("/snapshot"));
      if (answer.status() != 404) {
        snapshots.put(viewer, answer.ok());
      }
    }
    return snapshots;
  }

  private static String made(Room room, Client sender, String type, Object... namesAndValues) {
    return room.command(sender, type, namesAndValues).ok().at("/result/id").asText();
  }
}
