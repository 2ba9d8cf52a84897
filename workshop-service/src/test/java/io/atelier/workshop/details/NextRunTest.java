package io.atelier.workshop.details;

import static io.atelier.workshop.support.Room.ATTENDEE;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.Database;
import io.atelier.workshop.support.Lesson;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What comes after a workshop: its copy, and its deletion. */
@QuarkusTest
class NextRunTest {
  private static final String JOBS = "select id from jobs where workshop_id = ?::uuid";

  @Inject Retention retention;

  @Test
  void aCopyHasWhatWasPreparedAndNothingThatHappened() {
    Lesson lesson = new Lesson();
    lesson.run(INSTRUCTOR, "end");
    Answer made = INSTRUCTOR.post(lesson.room.path("/duplicate"), Map.of("title", "Again"));
    Room copy = new Room(made.ok());
    INSTRUCTOR.send("DELETE", lesson.room.path(""), null).ok();

    JsonNode all = INSTRUCTOR.get(copy.path("/export?format=json")).ok();
    assertThat(made.status()).isEqualTo(201);
    assertThat(all.at("/workshop/status").asText()).isEqualTo("scheduled");
    assertThat(all.at("/workshop/title").asText()).isEqualTo("Again");
    assertThat(copy.joinCode).isNotEqualTo(lesson.room.joinCode);
    assertThat(Room.column(all.path("agenda"), "/title")).containsExactly("Pipes", "Loops");
    assertThat(Room.column(all.path("polls"), "/status"))
        .containsExactly("draft", "draft", "draft");
    assertThat(all.at("/polls/0/tally").toString()).isEqualTo("[0,0]");
    assertThat(all.at("/polls/0/correct").toString()).isEqualTo("[0]");
    assertThat(all.at("/exercises/0/status").asText()).isEqualTo("draft");
    assertThat(all.at("/exercises/0/solution").asText()).isEqualTo("secret solution");
    assertThat(Room.column(all.path("resources"), "/released_at"))
        .containsExactly("null", "null", "null");
    assertThat(
            INSTRUCTOR.get(copy.path("/files/" + all.at("/resources/2/file_id").asText())).text())
        .isEqualTo("0123456789".repeat(20_000));
    assertThat(all.path("participants")).hasSize(1);
    assertThat(all.path("messages")).isEmpty();
    assertThat(all.path("feedback")).isEmpty();
    copy.join(ATTENDEE).ok();
    assertThat(copy.snapshot(ATTENDEE).toString() + copy.events(ATTENDEE, 0))
        .contains("Pipes")
        .doesNotContain("secret", "Count words");
  }

  @Test
  void aCopyWithBadDetailsIsNotMade() {
    String title = UUID.randomUUID().toString();
    INSTRUCTOR
        .post(
            Room.empty().path("/duplicate"),
            Map.of("title", title, "start_time", "2031-01-01T00:00:00Z"))
        .invalid("end_time");
    assertThat(Database.tablesHolding(title)).isEmpty();
  }

  @Test
  void deletingAWorkshopLeavesNoRowOfItAndNoGuestsName() {
    Lesson lesson = new Lesson();
    String guestName = "Gus " + UUID.randomUUID();
    lesson.room.guest(guestName);
    INSTRUCTOR.post(lesson.room.path("/roster"), "ada@example.org").ok();
    assertThat(Database.tablesHolding(lesson.room.id)).hasSizeGreaterThan(20);

    INSTRUCTOR.send("DELETE", lesson.room.path(""), null).ok();

    assertThat(
            Stream.of(lesson.room.id, lesson.exercise, lesson.file, guestName)
                .flatMap(text -> Database.tablesHolding(text).stream()))
        .isEmpty();
  }

  @Test
  void retentionDeletesOnlyWhatHasBeenOverForItsPeriod() {
    Room old = closed(31);
    Room recent = closed(29);
    Room abandoned = planned2020();
    Room stillUsed = planned2020();
    stillUsed.command(INSTRUCTOR, "chat", "content", "Still here").ok();
    Room upcoming = Room.empty();

    retention.sweep();
    awaitJobsOf(old, abandoned, recent, stillUsed, upcoming);

    assertThat(
            Stream.of(old, abandoned, recent, stillUsed, upcoming)
                .map(room -> INSTRUCTOR.get(room.path("")).status()))
        .containsExactly(404, 404, 200, 200, 200);
  }

  @Test
  void aWorkshopThatRetentionCannotDeleteHoldsUpNoOtherAndHasOneJob() {
    Room held = closed(31);
    Room other = closed(31);
    Database.update("create table holds (workshop_id uuid references workshops)");
    try {
      Database.update("insert into holds values (?::uuid)", held.id);

      retention.sweep();
      retention.sweep();

      awaitJobsOf(other);
      assertThat(INSTRUCTOR.get(other.path("")).status()).isEqualTo(404);
      await()
          .until(
              () -> Database.column(JOBS + " and last_error is not null", held.id),
              ids -> ids.size() == 1);
      assertThat(Database.column(JOBS, held.id)).hasSize(1);
    } finally {
      Database.update("drop table holds");
    }
    // By the next attempt it is no longer due for deletion.
    Database.update("update workshops set closed_at = now() where id = ?::uuid", held.id);
    Database.update("update jobs set due_at = now() where workshop_id = ?::uuid", held.id);
    awaitJobsOf(held);
    INSTRUCTOR.get(held.path("")).ok();
  }

  private static void awaitJobsOf(Room... rooms) {
    await()
        .until(() -> Stream.of(rooms).allMatch(room -> Database.column(JOBS, room.id).isEmpty()));
  }

  private static Room closed(int daysAgo) {
    Room room = Room.empty();
    room.command(INSTRUCTOR, "cancel").ok();
    Database.update(
        "update workshops set closed_at = closed_at - make_interval(days => ?) where id = ?::uuid",
        daysAgo,
        room.id);
    return room;
  }

  private static Room planned2020() {
    Room room =
        Room.empty("start_time", "2020-01-01T09:00:00Z", "end_time", "2020-01-01T10:00:00Z");
    Database.update("update workshops set created_at = start_time where id = ?::uuid", room.id);
    return room;
  }
}
