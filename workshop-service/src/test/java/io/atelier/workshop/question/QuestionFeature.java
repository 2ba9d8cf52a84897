package io.atelier.workshop.question;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.atelier.protocol.Role;
import io.atelier.workshop.agenda.AgendaFeature;
import io.atelier.workshop.support.Action;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Feature;
import io.atelier.workshop.support.Room;
import jakarta.inject.Singleton;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

@Singleton
final class QuestionFeature implements Feature {
  @Override
  public List<Action> actions() {
    return List.of(
        Action.command("question", Role.ANYONE, "content", "Why?"),
        Action.command("question", Role.ANYONE, "content", "Why?", "anonymous", true)
            .after(QuestionFeature::requireApproval),
        Action.command("question", Role.ANYONE, "content", "One too many")
            .after(QuestionFeature::fill),
        Action.command("question", Role.ANYONE, "content", "Why here?")
            .after(room -> AgendaFeature.goToNew(room, "Pipes")),
        Action.command("question_approval_set", Role.STAFF, "approval", true),
        onPending("question_approve", Role.STAFF),
        onPending("question_dismiss", Role.ANYONE),
        onHighlighted("question_upvote", Role.ANYONE),
        onHighlighted("question_answer", Role.ANYONE, "content", "Because"),
        onHighlighted("question_mark", Role.STAFF),
        onHighlighted("question_unhighlight", Role.STAFF),
        on("question_highlight", Role.STAFF, room -> ask(room, Room.OTHER, "Why?")),
        Action.route("GET", "/questions", Role.ANYONE, null),
        Action.route("GET", "/questions/mine", Role.ANYONE, null));
  }

  static String ask(Room room, Client author, String content) {
    return idOf(room.command(author, "question", "content", content));
  }

  static String askAnonymously(Room room, Client author, String content) {
    return idOf(room.command(author, "question", "content", content, "anonymous", true));
  }

  static String idOf(Answer ack) {
    return ack.ok().at("/result/id").asText();
  }

  static void requireApproval(Room room) {
    room.command(Room.INSTRUCTOR, "question_approval_set", "approval", true).ok();
  }

  private static Action onPending(String type, Set<Role> allowed) {
    return on(type, allowed, room -> ask(room, Room.ATTENDEE, "May I?"))
        .after(QuestionFeature::requireApproval);
  }

  private static Action onHighlighted(String type, Set<Role> allowed, Object... more) {
    return on(
        type,
        allowed,
        room -> {
          String id = askAnonymously(room, Room.ATTENDEE, "Why?");
          room.command(Room.INSTRUCTOR, "question_highlight", "question_id", id).ok();
          return id;
        },
        more);
  }

  private static Action on(
      String type, Set<Role> allowed, Function<Room, String> question, Object... more) {
    return new Action(
        type,
        allowed,
        room -> {
          ObjectNode command =
              Room.object(more).put("type", type).put("question_id", question.apply(room));
          return caller -> caller.post(room.path("/commands"), command);
        });
  }

  private static void fill(Room room) {
    room.forward(
        Room.INSTRUCTOR,
        "filler",
        Collections.nCopies(50, Map.of("type", "question", "content", "x")));
  }
}
