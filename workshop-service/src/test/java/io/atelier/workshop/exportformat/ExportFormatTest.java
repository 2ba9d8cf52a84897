package io.atelier.workshop.exportformat;

import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static io.atelier.workshop.support.Room.MODERATOR;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.atelier.protocol.Json;
import io.atelier.workshop.support.Client;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds format 1 to the files in {@code src/test/resources/export}, which are what release 0.1.0
 * writes, less the work rows of someone who was never on an exercise's board. A list that a later
 * feature adds to the JSON is left to that feature's tests.
 */
@QuarkusTest
class ExportFormatTest {
  private static final Pattern ID =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  private static final List<String> RELEASED_MEMBERS =
      List.of(
          """
          format_version workshop agenda messages questions polls exercises exercise_comments resources
          participants attendance teams help_requests feedback moderation events
          """
              .split("\\s+"));

  private static ExportedWorkshop workshop;

  @BeforeEach
  void teachOnce() {
    if (workshop == null) {
      workshop = new ExportedWorkshop();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "instructor, format=json, instructor.json.txt",
    "moderator, format=json, moderator.json.txt",
    "attendee, format=json, attendee.json.txt",
    "instructor, names=true, notes.md.txt",
    "attendee, names=true, notes.md.txt",
    "instructor, format=csv, attendance.csv.txt",
    "moderator, format=csv, attendance-for-moderator.csv.txt",
    "instructor, format=csv&table=messages, messages.csv.txt",
    "instructor, format=csv&table=polls, polls.csv.txt",
    "instructor, format=csv&table=ballots, ballots.csv.txt",
    "instructor, format=csv&table=exercises, exercises.csv.txt"
  })
  void eachRoleGetsWhatTheReleaseGave(String role, String query, String file) throws IOException {
    Client reader =
        Map.of("instructor", INSTRUCTOR, "moderator", MODERATOR, "attendee", workshop.guest)
            .get(role);
    String export = reader.get(workshop.room.path("/export?" + query)).text();
    String actual = comparable(query.equals("format=json") ? releasedPart(export) : export);
    Path fresh = Files.createDirectories(Path.of("target/export")).resolve(file);
    Files.writeString(fresh, actual);

    assertThat(actual)
        .as("If the change is meant, copy workshop-service/%s to src/test/resources/export", fresh)
        .isEqualTo(Files.readString(Path.of("src/test/resources/export", file)));
  }

  /** Without the events' frames, which {@code ExportTest} checks. */
  private static String releasedPart(String json) {
    ObjectNode all = Json.read(json, ObjectNode.class);
    assertThat(json)
        .as("It is compact, so writing it again changes no byte")
        .isEqualTo(Json.write(all));
    all.withArray("events").removeAll();
    return Json.write(all.retain(RELEASED_MEMBERS)) + "\n";
  }

  /** Replaces what differs from run to run, and puts each object on a line. */
  private static String comparable(String export) {
    Map<String, String> ids = new HashMap<>();
    return ID.matcher(export)
        .replaceAll(id -> ids.computeIfAbsent(id.group(), first -> "ID" + ids.size()))
        .replaceAll("(?!20[23]0-01-01)\\d{4}-\\d\\d-\\d\\dT[\\d:]{8}(\\.\\d{1,6})?Z", "TIME")
        .replaceAll("(?!2020)\\d{4}-\\d\\d-\\d\\d [\\d:]{8}", "TIME")
        .replaceAll("(?m)(?<=\"seq\":)\\d+|^\\d+(?=,TIME)", "SEQ")
        .replace("{\"", "\n{\"")
        .replace("\r", "<CR>")
        .replace("\ufeff", "<BOM>");
  }
}
