package io.atelier.workshop.poll;

import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static io.atelier.workshop.support.Room.column;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.workshop.support.Database;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class CopiedPollTest {
  private static final Path MIGRATIONS = Path.of("src/main/resources/db/migration");

  @ParameterizedTest
  @CsvSource({
    "hidden, poll_reveal",
    "hidden, poll_results_show",
    "live, poll_results_hide",
    "live, poll_reveal"
  })
  void aCopyHasTheResultsSettingThatWasWritten(String written, String step) throws IOException {
    Room room = Room.empty();
    String id =
        room.command(
                INSTRUCTOR,
                "poll_create",
                "question",
                "Which?",
                "options",
                List.of("a", "b"),
                "correct",
                List.of(0),
                "results",
                written,
                "open",
                true)
            .ok()
            .at("/result/id")
            .asText();
    room.command(INSTRUCTOR, step, "poll_id", id).ok();
    JsonNode poll = room.all(INSTRUCTOR, "/polls").get(0);

    assertThat(poll.path("written_results").asText(poll.path("results").asText()))
        .isEqualTo(written);
    assertThat(resultsInACopyOf(room)).containsExactly(written);

    Database.update("update polls set written_results = null where id = ?::uuid", id);
    Database.update(Files.readString(MIGRATIONS.resolve("V20__poll_written_results_from_log.sql")));
    assertThat(resultsInACopyOf(room)).as("if release 0.1.0 ran it").containsExactly(written);
  }

  private static List<String> resultsInACopyOf(Room room) {
    Room copy = new Room(INSTRUCTOR.post(room.path("/duplicate"), Map.of()).ok());
    return column(copy.all(INSTRUCTOR, "/polls"), "/results");
  }
}
