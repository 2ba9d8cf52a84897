package io.atelier.workshop.poll;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.atelier.protocol.Role;
import io.atelier.workshop.support.Action;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Feature;
import io.atelier.workshop.support.Room;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

@Singleton
final class PollFeature implements Feature {
  private static final List<String> ABC = List.of("a", "b", "c");

  @Override
  public List<Action> actions() {
    return List.of(
        // Drafts are in no snapshot.
        Action.command("poll_create", Role.STAFF, "question", "Ready?", "options", ABC)
            .changingNoSnapshot(),
        Action.command(
                "poll_create", Role.STAFF, "question", "How?", "kind", "rating", "open", true)
            .after(PollFeature::closedQuiz),
        on("poll_edit", Role.STAFF, PollFeature::draft, "question", "Why?", "kind", "text")
            .changingNoSnapshot(),
        on("poll_open", Role.STAFF, PollFeature::draft),
        on("poll_open", Role.STAFF, PollFeature::closedQuiz),
        on("vote", Role.ANYONE, PollFeature::hiddenQuiz, "options", List.of(2)),
        on("vote", Role.ANYONE, PollFeature::freeText, "text", "Pipes"),
        on("poll_close", Role.STAFF, PollFeature::hiddenQuiz),
        on("poll_reveal", Role.STAFF, PollFeature::hiddenQuiz),
        on("poll_results_show", Role.STAFF, PollFeature::hiddenQuiz),
        on("poll_results_hide", Role.STAFF, PollFeature::freeText),
        on("poll_unstage", Role.STAFF, PollFeature::closedQuiz),
        on("poll_stage", Role.STAFF, PollFeature::replacedQuiz),
        on("poll_delete", Role.STAFF, PollFeature::freeText),
        Action.command("end", Role.INSTRUCTORS)
            .after(PollFeature::hiddenQuiz)
            .after(room -> room.command(Room.INSTRUCTOR, "start").ok()),
        new Action("poll_answer_remove", Role.STAFF, PollFeature::removal),
        Action.route("GET", "/polls", Role.ANYONE, null),
        Action.route("GET", "/polls/mine", Role.ANYONE, null),
        read(""),
        read("/answers"));
  }

  /** A single choice among three, unless the arguments say otherwise. */
  static Answer tryPoll(Room room, Object... more) {
    return Room.INSTRUCTOR.post(
        room.path("/commands"),
        Room.object("type", "poll_create", "question", "Which?", "options", ABC)
            .setAll(Room.object(more)));
  }

  static String draft(Room room, Object... more) {
    return tryPoll(room, more).ok().at("/result/id").asText();
  }

  static String open(Room room, Object... more) {
    String id = draft(room, more);
    run(room, "poll_open", id).ok();
    return id;
  }

  static String openText(Room room, boolean anonymous) {
    return open(room, "kind", "text", "options", null, "anonymous", anonymous);
  }

  static Answer run(Room room, String type, String id) {
    return room.command(Room.INSTRUCTOR, type, "poll_id", id);
  }

  static Answer vote(Room room, Client voter, String id, int... options) {
    return room.command(voter, "vote", "poll_id", id, "options", options);
  }

  static Answer write(Room room, Client voter, String id, String text) {
    return room.command(voter, "vote", "poll_id", id, "text", text);
  }

  static JsonNode poll(Room room, Client reader, String id) {
    return reader.get(room.path("/polls/" + id)).ok();
  }

  private static String hiddenQuiz(Room room) {
    String id = open(room, "results", "hidden", "correct", List.of(1));
    vote(room, Room.OTHER, id, 1).ok();
    return id;
  }

  private static String closedQuiz(Room room) {
    String id = hiddenQuiz(room);
    run(room, "poll_close", id).ok();
    return id;
  }

  private static String replacedQuiz(Room room) {
    String id = closedQuiz(room);
    closedQuiz(room);
    return id;
  }

  private static String freeText(Room room) {
    String id = openText(room, true);
    write(room, Room.OTHER, id, "Loops").ok();
    return id;
  }

  private static Action.Attempt removal(Room room) {
    String id = freeText(room);
    JsonNode answerId = poll(room, Room.INSTRUCTOR, id).at("/answers/0/id");
    return caller ->
        room.command(caller, "poll_answer_remove", "poll_id", id, "answer_id", answerId);
  }

  private static Action read(String rest) {
    return new Action(
        "GET /workshops/{id}/polls/{poll_id}" + rest,
        Role.ANYONE,
        room -> {
          String path = room.path("/polls/" + openText(room, false) + rest);
          return caller -> caller.get(path);
        });
  }

  private static Action on(
      String type, Set<Role> allowed, Function<Room, String> poll, Object... more) {
    return new Action(
        type,
        allowed,
        room -> {
          ObjectNode command = Room.object("type", type, "poll_id", poll.apply(room));
          return caller -> caller.post(room.path("/commands"), command.setAll(Room.object(more)));
        });
  }
}
