package io.atelier.workshop.report;

import static io.atelier.workshop.support.Room.ATTENDEE;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static io.atelier.workshop.support.Room.OTHER;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Database;
import io.atelier.workshop.support.Lesson;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ReportTest {
  @Test
  void timePresentCountsOnlyFromTheStartToTheEnd() {
    Room room = Room.staffed();
    room.guest("Absent");
    Database.update(
        "update workshops set started_at = '2020-01-01 09:00Z', closed_at = '2020-01-01 11:00Z' where id = ?::uuid",
        room.id);
    stay(room, ATTENDEE, "08:30", "09:30");
    stay(room, ATTENDEE, "10:00", "12:00");
    stay(room, OTHER, "09:10", "09:20");
    stay(room, OTHER, "15:00", "16:00");
    stay(room, INSTRUCTOR, "09:00", "11:00");

    JsonNode attendance = INSTRUCTOR.get(room.path("/report")).ok().path("attendance");
    List<String> online = Room.column(attendance.path("timeline"), "/online");

    assertThat(Room.column(room.all(INSTRUCTOR, "/report/people?limit=2"), "/seconds"))
        .containsExactly("7200", "0", "5400", "600", "0");
    assertThat(Room.column(room.all(INSTRUCTOR, "/attendance"), "/seconds_present"))
        .containsExactly("1800", "3600", "600", "0", "7200");
    assertThat(
            Stream.of("registered", "present", "median_seconds")
                .map(name -> attendance.path(name).asInt()))
        .containsExactly(3, 2, 3000);
    assertThat(online).hasSize(121);
    assertThat(Stream.of(0, 9, 10, 19, 20, 30, 59, 60, 120).map(online::get))
        .containsExactly("1", "1", "2", "2", "1", "0", "0", "1", "1");
    assertThat(attendance.at("/timeline/60/at").asText()).isEqualTo("2020-01-01T10:00:00Z");
    assertThat(INSTRUCTOR.get(room.path("/export?format=csv")).text())
        .contains("Ada,,attendee,,,90,2020-01-01 09:00:00,2020-01-01 11:00:00,");
  }

  @Test
  void itTellsWhereItWasHardAndWhatIsLeftOpen() {
    Lesson lesson = new Lesson();
    lesson.run(ATTENDEE, "help_request");
    lesson.run(INSTRUCTOR, "exercise_end", "exercise_id", lesson.exercise);
    lesson.room.guest("Too late for it");
    Database.update(
        "update help_requests set requested_at = claimed_at - interval '150 s' where workshop_id = ?::uuid and claimed_at is not null",
        lesson.room.id);
    Database.update(
        "update exercise_work set stuck_at = started_at + interval '40 s', status_at = started_at + interval '90 s' from exercises e where e.id = exercise_id and e.id = ?::uuid",
        lesson.exercise);
    lesson.run(INSTRUCTOR, "end");

    JsonNode report = INSTRUCTOR.get(lesson.room.path("/report")).ok();

    assertThat(report.at("/exercises/0"))
        .isEqualTo(
            Room.object(
                "id",
                lesson.exercise,
                "title",
                "Count words",
                "done",
                1,
                "stuck",
                0,
                "working",
                0,
                "silent",
                1,
                "ever_stuck",
                1,
                "median_seconds_to_done",
                90,
                "median_seconds_to_stuck",
                40));
    assertThat(
            Stream.of("requests", "unclaimed", "median_wait_seconds")
                .map(name -> report.path("help").path(name).asInt()))
        .containsExactly(2, 1, 150);
    assertThat(Room.column(report.at("/help/waits"), "/count"))
        .containsExactly("0", "0", "1", "0", "0");
    assertThat(Room.column(report.at("/questions/unanswered"), "/content"))
        .containsExactly("Shy one");
    assertThat(Room.column(report.at("/questions/by_agenda_item"), "/questions"))
        .containsExactly("2", "0");
  }

  @Test
  void aWorkshopThatNeverStartedHasNoAttendance() {
    Room room = Room.staffed();
    stay(room, ATTENDEE, "08:30", "09:30");
    room.command(INSTRUCTOR, "cancel").ok();

    assertThat(INSTRUCTOR.get(room.path("/report")).ok().path("attendance"))
        .isEqualTo(
            Room.object(
                "registered", 2, "present", 0, "median_seconds", null, "timeline", List.of()));
    assertThat(Room.column(room.all(INSTRUCTOR, "/report/people"), "/first_seen"))
        .containsOnly("null");
    assertThat(Room.column(room.all(INSTRUCTOR, "/attendance"), "/seconds_present"))
        .containsExactly("0");
    assertThat(INSTRUCTOR.get(room.path("/export?format=csv")).text())
        .contains("Ada,,attendee,,,0,,,");
  }

  @Test
  void theMedianOfTwoIsHalfwayBetweenThem() {
    Room room = Room.staffed();
    String exercise = idOf(room.command(INSTRUCTOR, "exercise_create", "title", "Sort"));
    room.command(INSTRUCTOR, "exercise_start", "exercise_id", exercise).ok();
    Map.of(ATTENDEE, 3, OTHER, 20)
        .forEach(
            (person, seconds) -> {
              room.command(person, "exercise_mark", "exercise_id", exercise, "status", "done").ok();
              String request = idOf(room.command(person, "help_request"));
              room.command(INSTRUCTOR, "help_claim", "request_id", request).ok();
              room.command(INSTRUCTOR, "help_resolve", "request_id", request).ok();
              Database.update(
                  "update help_requests set requested_at = claimed_at - ? * interval '1 s' where id = ?::uuid",
                  seconds,
                  request);
              Database.update(
                  """
          update exercise_work
          set stuck_at = started_at + ? * interval '1 s', status_at = started_at + ? * interval '10 s'
          from exercises e where e.id = exercise_id and e.id = ?::uuid and user_id = ?::uuid
          """,
                  seconds,
                  seconds,
                  exercise,
                  person.id());
            });

    JsonNode report = INSTRUCTOR.get(room.path("/report")).ok();

    assertThat(
            Stream.of(
                    "/help/median_wait_seconds",
                    "/exercises/0/median_seconds_to_stuck",
                    "/exercises/0/median_seconds_to_done")
                .map(figure -> report.at(figure).toString()))
        .containsExactly("12", "12", "115");
  }

  @Test
  void aQuestionThatAwaitsApprovalIsCountedAndExportedForStaff() {
    Room room = Room.staffed();
    room.command(
            INSTRUCTOR,
            "agenda_go",
            "item_id",
            idOf(room.command(INSTRUCTOR, "agenda_add", "title", "Pipes")))
        .ok();
    room.command(ATTENDEE, "question", "content", "Seen").ok();
    room.command(INSTRUCTOR, "question_approval_set", "approval", true).ok();
    room.command(ATTENDEE, "question", "content", "Held back", "anonymous", true).ok();

    JsonNode figures = INSTRUCTOR.get(room.path("/report")).ok().path("questions");
    JsonNode pending =
        INSTRUCTOR.get(room.path("/export?format=json")).ok().path("pending_questions");

    assertThat(
            Stream.of(
                    "/asked", "/pending_count", "/unanswered_count", "/by_agenda_item/0/questions")
                .map(figure -> figures.at(figure).asInt()))
        .containsExactly(2, 1, 1, 2);
    assertThat(Room.column(pending, "/content")).containsExactly("Held back");
    assertThat(pending.toString()).doesNotContain(ATTENDEE.id(), "Ada");
    assertThat(OTHER.get(room.path("/export?format=json")).text()).doesNotContain("Held back");
    assertThat(INSTRUCTOR.get(room.path("/export")).text()).doesNotContain("Held back");
  }

  private static String idOf(Answer created) {
    return created.ok().at("/result/id").asText();
  }

  private static void stay(Room room, Client person, String from, String to) {
    Database.update(
        "insert into attendance (workshop_id, user_id, arrived_at, departed_at) values (?::uuid, ?::uuid, ?, ?)",
        room.id,
        person.id(),
        Instant.parse("2020-01-01T" + from + ":00Z"),
        Instant.parse("2020-01-01T" + to + ":00Z"));
  }
}
