package io.atelier.workshop.support;

import static io.atelier.workshop.support.Room.ATTENDEE;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static io.atelier.workshop.support.Room.OTHER;

import java.util.List;

/** A live workshop in which every feature has been used. Text that says "secret" is not public. */
public final class Lesson {
  public final Room room;
  public final String exercise;
  public final String file;

  public Lesson() {
    this(Room.staffed());
  }

  /** In a room that is {@link Room#staffed}. */
  public Lesson(Room room) {
    this.room = room;
    run(INSTRUCTOR, "start");
    String item = run(INSTRUCTOR, "agenda_add", "title", "Pipes", "minutes", 20, "cue", "watch");
    run(INSTRUCTOR, "agenda_add", "title", "Loops");
    run(INSTRUCTOR, "agenda_go", "item_id", item);
    run(ATTENDEE, "chat", "content", "=HYPERLINK(\"x\"),\nHéllo");
    run(INSTRUCTOR, "message_delete", "message_id", run(OTHER, "chat", "content", "regretted"));
    run(INSTRUCTOR, "staff_message", "content", "secret among staff");
    String question = run(ATTENDEE, "question", "content", "What is `a < b`? <img src=x>");
    run(INSTRUCTOR, "question_answer", "question_id", question, "content", "A redirection.");
    run(
        ATTENDEE,
        "question_upvote",
        "question_id",
        run(OTHER, "question", "content", "Shy one", "anonymous", true));
    polls();
    run(
        INSTRUCTOR,
        "resource_create",
        "kind",
        "snippet",
        "title",
        "Loop",
        "language",
        "sh",
        "content",
        "for f in *; do :; done",
        "released",
        true);
    run(
        INSTRUCTOR,
        "resource_create",
        "kind",
        "snippet",
        "title",
        "secret snippet",
        "content",
        "secret code");
    file =
        INSTRUCTOR
            .post(room.path("/files?name=data.bin&released=true"), "0123456789".repeat(20_000))
            .ok()
            .path("file_id")
            .asText();
    exercise =
        run(
            INSTRUCTOR,
            "exercise_create",
            "title",
            "Count words",
            "instructions",
            "Use a pipe.",
            "solution",
            "secret solution");
    run(INSTRUCTOR, "exercise_start", "exercise_id", exercise);
    run(OTHER, "exercise_mark", "exercise_id", exercise, "status", "stuck");
    run(OTHER, "exercise_mark", "exercise_id", exercise, "status", "done");
    run(OTHER, "exercise_submit", "exercise_id", exercise, "content", "secret submission");
    run(
        INSTRUCTOR,
        "help_claim",
        "request_id",
        run(OTHER, "help_request", "content", "secret error"));
    run(ATTENDEE, "feedback_give", "worked", "secret praise");
    String token = INSTRUCTOR.post(room.path("/terminal-tokens")).ok().path("token").asText();
    Client.nobody().post("/terminal-lines", token + " shell1 1\nls | wc -l").ok();
    room.settle();
  }

  /** Sends a command that must succeed, and gives the id of what it made. */
  public String run(Client sender, String type, Object... namesAndValues) {
    return room.command(sender, type, namesAndValues).ok().at("/result/id").asText();
  }

  private void polls() {
    String quiz =
        run(
            INSTRUCTOR,
            "poll_create",
            "question",
            "Which counts?",
            "options",
            List.of("wc", "ls | x"),
            "correct",
            List.of(0),
            "open",
            true);
    run(ATTENDEE, "vote", "poll_id", quiz, "options", List.of(0));
    run(OTHER, "vote", "poll_id", quiz, "options", List.of(0));
    String mood =
        run(
            INSTRUCTOR,
            "poll_create",
            "question",
            "Mood?",
            "kind",
            "text",
            "anonymous",
            true,
            "open",
            true);
    run(OTHER, "vote", "poll_id", mood, "text", "Puzzled");
    run(INSTRUCTOR, "poll_create", "question", "secret draft", "options", List.of("a", "b"));
  }
}
