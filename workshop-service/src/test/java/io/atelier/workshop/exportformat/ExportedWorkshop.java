package io.atelier.workshop.exportformat;

import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static io.atelier.workshop.support.Room.OTHER;

import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Database;
import io.atelier.workshop.support.Lesson;
import io.atelier.workshop.support.Room;
import java.util.List;
import java.util.Map;

/**
 * A {@link Lesson} with the cases in which the exports differ. Text that says "secret" is not
 * public.
 */
final class ExportedWorkshop {
  final Lesson lesson = new Lesson();
  final Room room = lesson.room;
  final Client guest = room.guest("Gus");
  private final Client invited = Client.register("Ivy");

  ExportedWorkshop() {
    people();
    messages();
    questions();
    polls();
    exercises();
    resources();
    room.settle();
    Database.update(
        "update workshops set started_at = '2020-01-01 09:00Z' where id = ?::uuid", room.id);
    Database.update(
        """
        insert into attendance (workshop_id, user_id, arrived_at, departed_at)
        values (?::uuid, ?::uuid, '2020-01-01 08:30Z', '2020-01-01 09:45:30.25Z')
        """,
        room.id,
        guest.id());
  }

  private String staff(String type, Object... namesAndValues) {
    return lesson.run(INSTRUCTOR, type, namesAndValues);
  }

  private void people() {
    INSTRUCTOR.post(room.path("/roster"), "name,email\nIvy,ivy@example.org").ok();
    String link = room.all(INSTRUCTOR, "/roster").get(0).path("link").asText();
    invited
        .post("/auth/personal-link", Map.of("token", link.substring(link.indexOf('#') + 1)))
        .ok();
    room.guest("Lea").post(room.path("/leave")).ok();
    String team = staff("team_create", "name", "Owls", "call_url", "https://example.org/owls");
    staff("team_assign", "team_id", team, "user_ids", List.of(guest.id()));
    staff("tags_set", "user_id", guest.id(), "tags", List.of("os=mac", "late"));
    lesson.run(guest, "help_request", "content", "secret note of a team", "for_team", true);
    staff("mute", "user_id", OTHER.id());
  }

  private void messages() {
    lesson.run(guest, "team_message", "content", "For the Owls");
    lesson.run(invited, "direct_message", "content", "secret word to staff");
    staff("announcement", "content", "For Macs", "tag", "os=mac");
    staff("announcement", "content", "For attendees", "role", "attendee");
  }

  private void questions() {
    String shy = lesson.run(invited, "question", "content", "Is it *safe*?", "anonymous", true);
    lesson.run(invited, "question_answer", "question_id", shy, "content", "I mean rm.");
    lesson.run(guest, "question_answer", "question_id", shy, "content", "No.\n\n# Never");
    staff(
        "message_delete",
        "message_id",
        staff("question_answer", "question_id", shy, "content", "regretted"));
    staff("agenda_go", "item_id", staff("agenda_add", "title", "1. A | B"));
    staff(
        "question_mark", "question_id", lesson.run(guest, "question", "content", "When is lunch?"));
    staff("message_delete", "message_id", lesson.run(invited, "question", "content", "regretted"));
    staff("question_approval_set", "approval", true);
    lesson.run(invited, "question", "content", "secret until approved");
  }

  private void polls() {
    String revealed =
        staff(
            "poll_create",
            "question",
            "Which sort?",
            "kind",
            "multiple",
            "options",
            List.of("sort", "ls", "uniq"),
            "correct",
            List.of(0, 2),
            "open",
            true);
    lesson.run(guest, "vote", "poll_id", revealed, "options", List.of(2, 0));
    staff("poll_reveal", "poll_id", revealed);
    String hidden =
        staff(
            "poll_create",
            "question",
            "Your shell?",
            "kind",
            "text",
            "results",
            "hidden",
            "open",
            true);
    lesson.run(guest, "vote", "poll_id", hidden, "text", "secret answer");
    lesson.run(invited, "vote", "poll_id", hidden, "text", "regretted");
    String answer =
        room.all(INSTRUCTOR, "/polls/" + hidden + "/answers").get(0).path("id").asText();
    staff("poll_answer_remove", "poll_id", hidden, "answer_id", answer);
    String rating =
        staff(
            "poll_create",
            "question",
            "How was it?",
            "kind",
            "rating",
            "anonymous",
            true,
            "open",
            true);
    lesson.run(invited, "vote", "poll_id", rating, "options", List.of(3));
  }

  private void exercises() {
    staff(
        "submission_comment",
        "exercise_id",
        lesson.exercise,
        "user_id",
        OTHER.id(),
        "content",
        "secret comment");
    String solved =
        staff(
            "exercise_create",
            "title",
            "Sort",
            "language",
            "sh",
            "starter_code",
            "cat x",
            "hints",
            List.of("man sort"),
            "solution",
            "sort x");
    staff("exercise_start", "exercise_id", solved);
    lesson.run(guest, "exercise_submit", "exercise_id", solved, "content", "-sort");
    staff("submission_comment", "exercise_id", solved, "user_id", guest.id(), "content", "Nearly");
    staff("exercise_reveal", "exercise_id", solved);
    staff("exercise_create", "title", "secret exercise");
  }

  private void resources() {
    staff(
        "resource_create",
        "kind",
        "link",
        "title",
        "Manual",
        "url",
        "https://example.org/a_b",
        "released",
        true);
    staff(
        "resource_create",
        "kind",
        "snippet",
        "title",
        "Long",
        "content",
        "é".repeat(501),
        "released",
        true);
    staff(
        "resource_create",
        "kind",
        "markdown",
        "title",
        "Deck",
        "content",
        "# One\n\n---\n\n# Two",
        "released",
        true);
  }
}
