package io.atelier.system.compatibility;

import static io.atelier.system.harness.Waits.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import io.atelier.system.harness.Cluster;
import io.atelier.system.harness.Http;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.Site;
import io.atelier.system.harness.Workshop;
import io.atelier.system.operations.OwnPostgres;
import io.atelier.system.operations.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Records the release that {@code -Drelease} names. It runs only when it is asked for by name. */
class ReleaseRecorder {
  private static final String INSTRUCTOR = "instructor@example.org";
  private static final String ATTENDEE = "attendee@example.org";

  /** Who sends it, the name under which later ones know what it makes, and the command. */
  private static final String LESSON =
      """
      instructor | -         | {"type":"start"}
      instructor | $item     | {"type":"agenda_add","title":"Pipes","minutes":20,"cue":"watch"}
      instructor | -         | {"type":"agenda_go","item_id":"$item"}
      attendee   | $hello    | {"type":"chat","content":"Héllo, 世界 👋"}
      instructor | -         | {"type":"message_pin","message_id":"$hello"}
      guest      | $rude     | {"type":"chat","content":"Regretted"}
      instructor | -         | {"type":"message_delete","message_id":"$rude"}
      instructor | -         | {"type":"mute","user_id":"$guest"}
      instructor | -         | {"type":"direct_message","user_id":"$attendee","content":"For you"}
      attendee   | $question | {"type":"question","content":"What is `tee`?","anonymous":true}
      guest      | -         | {"type":"question_upvote","question_id":"$question"}
      instructor | -         | {"type":"question_answer","question_id":"$question","content":"A fork"}
      instructor | -         | {"type":"question_highlight","question_id":"$question"}
      instructor | $poll     | {"type":"poll_create","question":"Shell?","options":["sh","zsh"],"open":true}
      attendee   | -         | {"type":"vote","poll_id":"$poll","options":[1]}
      instructor | $deck     | {"type":"resource_create","kind":"markdown","title":"Talk","content":"# One"}
      instructor | -         | {"type":"slide_change","resource_id":"$deck","page":1}
      instructor | $team     | {"type":"team_create","name":"Owls"}
      instructor | -         | {"type":"team_assign","team_id":"$team","user_ids":["$guest"]}
      instructor | $exercise | {"type":"exercise_create","title":"Count","solution":"wc -l"}
      instructor | -         | {"type":"exercise_start","exercise_id":"$exercise"}
      attendee   | -         | {"type":"exercise_submit","exercise_id":"$exercise","content":"wc"}
      instructor | -         | {"type":"submission_comment","exercise_id":"$exercise","user_id":"$attendee","content":"Near"}
      attendee   | -         | {"type":"help_request","content":"It hangs"}
      attendee   | -         | {"type":"feedback_give","worked":"The pace"}
      """;

  private static final List<String> READS =
      List.of(
          "snapshot",
          "events?after=0",
          "messages",
          "participants",
          "questions",
          "polls/$poll",
          "exercises/$exercise/people/$attendee",
          "teams",
          "help-requests",
          "feedback",
          "moderation-log",
          "roster",
          "files/$file");

  private final Map<String, Person> people = new HashMap<>();
  private final Map<String, String> ids = new HashMap<>();

  @Test
  void record() throws IOException {
    String version =
        Objects.requireNonNull(System.getProperty("release"), "Give -Drelease=VERSION");
    Files.createDirectories(Release.ALL);
    Release release = new Release(Files.createDirectory(Release.ALL.resolve(version)));
    for (String name : Release.DOCUMENTS) {
      Files.copy(Release.CURRENT_DOCUMENTS.resolve(name), release.folder().resolve(name));
    }
    try (OwnPostgres postgres = new OwnPostgres();
        Cluster cluster = release.startOn(postgres)) {
      Shell shell = new Shell(release.folder(), postgres.clientVariables());
      Workshop workshop = teach(cluster.site());
      eventually("the last sum")
          .during(Duration.ofSeconds(1))
          .until(() -> shell.run("psql -Atc 'select count(*) from alarms'").equals("0"));
      // Without the lines that name the server, or that only the newest clients know.
      shell.run(
          "pg_dump --no-owner --no-privileges | grep -Ev '^(--|.(un)?restrict |SET transaction_timeout)' | cat -s >\"$1\"",
          release.dump());
      List<String> lines = new ArrayList<>();
      for (RecordedCall call : exchange(workshop)) {
        lines.add(Http.JSON.writeValueAsString(call.madeBy(people.get(call.email()))));
      }
      Files.write(release.exchange(), lines);
    }
  }

  private Workshop teach(Site site) {
    Person instructor = site.register("Instructor", INSTRUCTOR);
    Person attendee = site.register("Attendee", ATTENDEE);
    Workshop workshop = instructor.createWorkshop();
    attendee.post("workshops/join", Map.of("join_code", workshop.joinCode())).expect(200);
    Person guest = site.guest(workshop, "Guest");
    people.putAll(Map.of(INSTRUCTOR, instructor, ATTENDEE, attendee, "guest@example.org", guest));
    ids.putAll(Map.of("$attendee", attendee.id(), "$guest", guest.id()));
    for (String step : LESSON.lines().toList()) {
      String[] parts = step.split(" *\\| ", 3);
      JsonNode ack =
          people
              .get(parts[0] + "@example.org")
              .command(workshop, Http.parse(fill(parts[2])))
              .expect(200);
      if (parts[1].startsWith("$")) {
        ids.put(parts[1], ack.at("/result/id").asText());
      }
    }
    ids.put(
        "$file",
        send(workshop.path("files?name=a.txt&released=true"), "Bytes\n").path("file_id").asText());
    send(workshop.path("roster"), "email,name,team\ninvited@example.org,Invited,Owls\n");
    send(
        "terminal-lines",
        send(workshop.path("terminal-tokens"), "").path("token").asText() + " shell 1\nls -l");
    return workshop;
  }

  private JsonNode send(String path, String body) {
    JsonNode answer = call(INSTRUCTOR, "POST", path, body).madeBy(people.get(INSTRUCTOR)).answer();
    assertThat(answer.path("status").asInt()).as("%s", answer).isLessThan(300);
    return answer.path("new");
  }

  private List<RecordedCall> exchange(Workshop workshop) {
    List<RecordedCall> calls = new ArrayList<>();
    for (String email : List.of(INSTRUCTOR, ATTENDEE)) {
      calls.add(call(email, "GET", "auth/me", ""));
      calls.add(call(email, "GET", "workshops", ""));
      READS.forEach(read -> calls.add(call(email, "GET", workshop.path(fill(read)), "")));
    }
    String chat = "{\"type\":\"chat\",\"id\":\"c1\",\"content\":\"Back again\"}";
    calls.add(call(ATTENDEE, "RESUME", workshop.id(), chat));
    String commands = workshop.path("commands");
    calls.add(call(ATTENDEE, "POST", commands, chat));
    calls.add(
        call(
            ATTENDEE,
            "POST",
            commands,
            fill("{\"type\":\"vote\",\"poll_id\":\"$poll\",\"options\":[0]}")));
    calls.add(call(ATTENDEE, "POST", commands, "{\"type\":\"end\"}"));
    calls.add(call(INSTRUCTOR, "POST", "workshops", "{\"title\":\" \"}"));
    calls.add(call(INSTRUCTOR, "POST", workshop.path("end"), ""));
    return calls;
  }

  private static RecordedCall call(String email, String method, String path, String body) {
    return new RecordedCall(email, method, path, body, NullNode.instance);
  }

  private String fill(String text) {
    return Pattern.compile("\\$\\w+").matcher(text).replaceAll(name -> ids.get(name.group()));
  }
}
