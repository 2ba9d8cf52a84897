package io.atelier.workshop;

import static io.atelier.workshop.support.Room.ATTENDEE;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.ErrorCode;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each kind of edit, held to the same rules about versions. */
@QuarkusTest
class EditVersionsTest {
  private Room room;

  @BeforeEach
  void open() {
    room = Room.staffed();
  }

  @Test
  void aWorkshopsDetails() {
    check(
        () -> get(""),
        (text, base) ->
            INSTRUCTOR.send(
                "PATCH", room.path(""), Room.object("title", text, "base_version", base)),
        () -> staff("start").ok());
  }

  @Test
  void aSnippet() {
    String id = create("resource_create", "kind", "snippet", "title", "List", "content", "ls");
    check(
        () -> inSnapshot("/resources/0"),
        (text, base) ->
            staff("resource_update", "resource_id", id, "content", text, "base_version", base),
        () -> staff("resource_release", "resource_id", id).ok());
  }

  @Test
  void anExercise() {
    String id = create("exercise_create", "title", "Count", "solution", "wc");
    check(
        () -> get("/exercises/" + id),
        (text, base) ->
            staff(
                "exercise_edit",
                "exercise_id",
                id,
                "title",
                "Count",
                "solution",
                text,
                "base_version",
                base),
        () -> {
          staff("exercise_start", "exercise_id", id).ok();
          assertThat(ATTENDEE.get(room.path("/exercises/" + id)).ok().has("edit_version"))
              .isFalse();
          staff("exercise_end", "exercise_id", id).ok();
          staff("exercise_reveal", "exercise_id", id).ok();
        });
  }

  @Test
  void aPollsDraft() {
    String id = create("poll_create", "question", "Which?", "options", List.of("a", "b"));
    check(
        () -> get("/polls").at("/items/0"),
        (text, base) ->
            staff(
                "poll_edit",
                "poll_id",
                id,
                "question",
                "Which?",
                "options",
                List.of("a", text),
                "base_version",
                base),
        () -> create("poll_create", "question", "Why?", "kind", "text"));

    // It would let an attendee test guesses at a quiz's answer.
    staff("poll_open", "poll_id", id).ok();
    assertThat(room.events(ATTENDEE, 0).toString())
        .contains("Which?")
        .doesNotContain("edit_version");
  }

  @Test
  void anAgendaItem() {
    String id = create("agenda_add", "title", "Files");
    check(
        () -> inSnapshot("/agenda/items/0"),
        (text, base) -> staff("agenda_edit", "item_id", id, "title", text, "base_version", base),
        () -> staff("agenda_go", "item_id", id).ok());
  }

  @Test
  void aTeam() {
    String id = create("team_create");
    check(
        () -> inSnapshot("/teams/0"),
        (text, base) -> staff("team_update", "team_id", id, "name", text, "base_version", base),
        () -> staff("team_assign", "team_id", id, "user_ids", List.of(ATTENDEE.id())).ok());
  }

  @Test
  void theRulesOfTeams() {
    create("team_create");
    check(
        () -> inSnapshot("/team_setup"),
        (text, base) ->
            staff(
                "teams_configure",
                "placement",
                "choice",
                "size",
                text.length(),
                "base_version",
                base),
        () -> staff("teams_open").ok());
  }

  @Test
  void aPersonsTags() {
    check(
        () -> get("/participants?user_id=" + ATTENDEE.id()).at("/items/0"),
        (text, base) ->
            staff(
                "tags_set", "user_id", ATTENDEE.id(), "tags", List.of(text), "base_version", base),
        () -> staff("role_set", "user_id", ATTENDEE.id(), "role", "moderator").ok());
  }

  /** The edit takes a text to write, and the version to name. */
  private void check(
      Supplier<JsonNode> read, BiFunction<String, String, Answer> edit, Runnable somethingElse) {
    String first = read.get().required("edit_version").asText();
    somethingElse.run();
    edit.apply("theirs", first).ok();
    String second = read.get().required("edit_version").asText();
    assertThat(second).isNotEqualTo(first);

    JsonNode problem = edit.apply("mine", first).refused(ErrorCode.INVALID_TRANSITION);
    assertThat(problem.path("reason").asText()).isEqualTo("edit_conflict");
    assertThat(problem.at("/params/edit_version").asText()).isEqualTo(second);
    assertThat(read.get().path("edit_version").asText()).isEqualTo(second);

    edit.apply("mine", second).ok();
    edit.apply("unconditional", null).ok();
  }

  private Answer staff(String type, Object... namesAndValues) {
    return room.command(INSTRUCTOR, type, namesAndValues);
  }

  private String create(String type, Object... namesAndValues) {
    return staff(type, namesAndValues).ok().at("/result/id").asText();
  }

  private JsonNode get(String rest) {
    return INSTRUCTOR.get(room.path(rest)).ok();
  }

  private JsonNode inSnapshot(String pointer) {
    return room.snapshot(INSTRUCTOR).at("/payload" + pointer);
  }
}
