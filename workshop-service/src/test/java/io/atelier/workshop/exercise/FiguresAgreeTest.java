package io.atelier.workshop.exercise;

import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static io.atelier.workshop.support.Room.column;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Database;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** After each step of a random history, every view of an exercise has the figures of a model. */
@QuarkusTest
class FiguresAgreeTest {
  private static final int STEPS = 30;
  private static final List<String> STATUSES = List.of("done", "stuck", "working", "silent");

  private final List<Client> people = new ArrayList<>();
  private final Set<Client> away = new HashSet<>();
  private final Set<Client> promoted = new HashSet<>();
  private final Map<Client, String> marks = new HashMap<>();
  private final Set<Client> submitters = new HashSet<>();
  private Set<Client> seatedAtTheEnd = Set.of();
  private boolean running = true;
  private Room room;
  private String id;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void theBoardItsListsTheReportAndTheExportsAgree(long seed) {
    room = Room.empty();
    id =
        room.command(INSTRUCTOR, "exercise_create", "title", "Sort").ok().at("/result/id").asText();
    String team =
        room.command(INSTRUCTOR, "team_create", "name", "Owls").ok().at("/result/id").asText();
    Stream.of("Ann", "Ben", "Cy").map(room::guest).forEach(people::add);
    room.command(
            INSTRUCTOR, "team_assign", "team_id", team, "user_ids", List.of(people.get(0).id()))
        .ok();
    send(INSTRUCTOR, "exercise_start");

    Random random = new Random(seed);
    for (int step = 0; step < STEPS; step++) {
      takeStep(random);
      Counts expected = expected();
      assertThat(views())
          .as("seed %d, step %d", seed, step)
          .allSatisfy((view, counts) -> assertThat(counts).as(view).isEqualTo(expected));
    }
    room.settle();
    assertThat(counts(room.snapshot(INSTRUCTOR).at("/payload/exercises/board/counts")))
        .isEqualTo(expected());
  }

  @Test
  void noLaterChangeOfASeatMovesTheCountsOfAnEndedExercise() {
    room = Room.empty();
    id =
        room.command(INSTRUCTOR, "exercise_create", "title", "Sort").ok().at("/result/id").asText();
    Stream.of("Ann", "Ben", "Cy").map(room::guest).forEach(people::add);
    promoteOrDemote(people.get(1));
    leaveOrReturn(people.get(2));
    send(INSTRUCTOR, "exercise_start");
    endOrRestart();

    for (Runnable change :
        List.<Runnable>of(
            () -> promoteOrDemote(people.get(0)),
            () -> promoteOrDemote(people.get(1)),
            () -> leaveOrReturn(people.get(2)))) {
      change.run();
      assertThat(views().values()).containsOnly(new Counts(0, 0, 0, 1, 0));
    }

    // An older version runs it again, and ends it without a record of who was absent.
    Database.update("update exercises set ended_at = clock_timestamp() where id = ?::uuid", id);
    assertThat(views().values()).containsOnly(new Counts(0, 0, 0, 2, 0));
  }

  private void takeStep(Random random) {
    Client person = people.get(random.nextInt(people.size()));
    switch (random.nextInt(10)) {
      case 0, 1 -> people.add(room.guest("Late"));
      case 2, 3 -> leaveOrReturn(person);
      case 4 -> promoteOrDemote(person);
      case 5 -> endOrRestart();
      case 6, 7 -> submit(person);
      default -> mark(person, STATUSES.get(random.nextInt(3)));
    }
  }

  private void leaveOrReturn(Client person) {
    if (!promoted.contains(person) && away.add(person)) {
      person.post(room.path("/leave")).ok();
    } else if (away.remove(person)) {
      room.join(person).ok();
    }
  }

  private void promoteOrDemote(Client person) {
    if (attends(person)) {
      room.command(INSTRUCTOR, "role_set", "user_id", person.id(), "role", "moderator").ok();
      promoted.add(person);
    } else if (promoted.remove(person)) {
      room.command(INSTRUCTOR, "role_set", "user_id", person.id(), "role", "attendee").ok();
    }
  }

  private void endOrRestart() {
    send(INSTRUCTOR, running ? "exercise_end" : "exercise_start");
    running = !running;
    seatedAtTheEnd = Set.copyOf(people.stream().filter(this::attends).toList());
  }

  private void submit(Client person) {
    if (running && attends(person)) {
      room.command(person, "exercise_submit", "exercise_id", id, "content", "sort").ok();
      marks.merge(person, "done", (before, done) -> before.equals("stuck") ? before : done);
      submitters.add(person);
    }
  }

  private void mark(Client person, String status) {
    if (running && attends(person)) {
      room.command(person, "exercise_mark", "exercise_id", id, "status", status).ok();
      marks.put(person, status);
    }
  }

  private void send(Client sender, String type) {
    room.command(sender, type, "exercise_id", id).ok();
  }

  private boolean attends(Client person) {
    return !away.contains(person) && !promoted.contains(person);
  }

  private Counts expected() {
    List<String> statuses = new ArrayList<>(marks.values());
    people.stream()
        .filter(person -> !marks.containsKey(person))
        .filter(person -> running ? attends(person) : seatedAtTheEnd.contains(person))
        .forEach(person -> statuses.add("silent"));
    return counts(statuses, submitters.size());
  }

  private Map<String, Counts> views() {
    String exercise = "/exercises/" + id;
    int listed = room.all(INSTRUCTOR, exercise + "/people?submitted=true").size();
    List<JsonNode> teams = room.all(INSTRUCTOR, exercise + "/teams");
    JsonNode work = get("/export?format=json").at("/exercises/0/work");
    List<String[]> csv =
        INSTRUCTOR
            .get(room.path("/export?format=csv&table=exercises"))
            .text()
            .lines()
            .skip(1)
            .map(line -> line.split(",", -1))
            .toList();
    return Map.of(
        "board", counts(get(exercise + "/board")),
        "lists", counts(column(room.all(INSTRUCTOR, exercise + "/people"), "/status"), listed),
        "teams",
            counts(
                name -> teams.stream().mapToInt(team -> team.at("/counts/" + name).asInt()).sum()),
        "report", counts(((ObjectNode) get("/report").at("/exercises/0")).put("submitted", listed)),
        "JSON",
            counts(
                column(work, "/status"),
                Collections.frequency(column(work, "/submission"), "sort")),
        "CSV",
            counts(
                csv.stream().map(row -> row[2]).toList(),
                (int) csv.stream().filter(row -> row[5].equals("sort")).count()));
  }

  private JsonNode get(String path) {
    return INSTRUCTOR.get(room.path(path)).ok();
  }

  private static Counts counts(JsonNode figures) {
    return counts(name -> figures.required(name).asInt());
  }

  private static Counts counts(List<String> statuses, int submitted) {
    return counts(
        name -> STATUSES.contains(name) ? Collections.frequency(statuses, name) : submitted);
  }

  private static Counts counts(ToIntFunction<String> figure) {
    return new Counts(
        figure.applyAsInt("done"),
        figure.applyAsInt("stuck"),
        figure.applyAsInt("working"),
        figure.applyAsInt("silent"),
        figure.applyAsInt("submitted"));
  }
}
