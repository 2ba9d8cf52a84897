package io.atelier.workshop.exercise;

import static io.atelier.workshop.exercise.ExerciseFeature.act;
import static io.atelier.workshop.exercise.ExerciseFeature.running;
import static io.atelier.workshop.support.Room.ATTENDEE;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static io.atelier.workshop.support.Room.MODERATOR;
import static io.atelier.workshop.support.Room.OTHER;
import static io.atelier.workshop.support.Room.column;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.Json;
import io.atelier.protocol.internal.CommandBatch;
import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BoardTest {
  @Inject Transactions transactions;
  @Inject Sql sql;

  private Room room;
  private String id;

  @BeforeEach
  void enter() {
    room = Room.staffed();
    id = running(room);
  }

  @Test
  void itFollowsJoinsLeavesAndRoles() {
    assertThat(told()).isEqualTo(new Counts(0, 0, 0, 2, 0));
    mark(ATTENDEE, "stuck");
    act(room, ATTENDEE, "exercise_submit", id, "content", "It fails").ok();
    mark(OTHER, "working");
    assertThat(told()).isEqualTo(new Counts(0, 1, 1, 0, 1));

    Client zoe = room.guest("Zoë");
    assertThat(told()).isEqualTo(new Counts(0, 1, 1, 1, 1));
    assertThat(names("status=silent")).containsExactly("Zoë");
    assertThat(names("q=ZOE")).containsExactly("Zoë");

    ATTENDEE.post(room.path("/leave")).ok();
    assertThat(told()).isEqualTo(new Counts(0, 1, 1, 1, 1));
    assertThat(names("limit=1")).containsExactly("Ada", "Otto", "Zoë");
    assertThat(names("submitted=true")).containsExactly("Ada");

    room.command(INSTRUCTOR, "role_set", "user_id", OTHER.id(), "role", "moderator").ok();
    assertThat(told()).isEqualTo(new Counts(0, 1, 1, 1, 1));
    assertThat(column(room.all(MODERATOR, "/exercises/" + id + "/people"), "/role"))
        .containsExactly("attendee", "moderator", "attendee");

    room.join(ATTENDEE).ok();
    zoe.post(room.path("/leave")).ok();
    assertThat(told()).isEqualTo(new Counts(0, 1, 1, 0, 1));
  }

  @Test
  void comingAndGoingAfterTheEndChangesNothing() {
    act(room, INSTRUCTOR, "exercise_end", id).ok();
    OTHER.post(room.path("/leave")).ok();
    room.guest("Zoë");

    assertThat(told()).isEqualTo(new Counts(0, 0, 0, 2, 0));
    assertThat(names("status=silent")).containsExactly("Ada", "Otto");
  }

  @Test
  void aStatusMovesWithItsOwnerFromTeamToTeam() {
    String owls = team("Owls");
    String wrens = team("Wrens");
    assign(ATTENDEE, wrens);
    mark(ATTENDEE, "stuck");
    assertThat(column(teams("number"), "/name")).containsExactly("Wrens", "null");
    assertThat(names("team_id=none")).containsExactly("Otto");
    assign(OTHER, owls);
    assertThat(column(teams("number"), "/name")).containsExactly("Owls", "Wrens");
    assertThat(column(teams("need"), "/name")).containsExactly("Wrens", "Owls");

    room.settle();
    long before = room.head();
    assign(ATTENDEE, owls);
    room.settle();
    assertThat(boardEvents(MODERATOR, before)).hasSize(1);
    assertThat(teams("number").stream().map(team -> counts(team.path("counts"))))
        .containsExactly(new Counts(0, 1, 0, 1, 0));
    assertThat(names("team_id=" + owls)).containsExactly("Ada", "Otto");
  }

  @Test
  void aThousandTeamsClickingAreAFewSmallUpdatesForStaffAlone() {
    List<String> crowd = seatEachInATeam(1_000);
    long before = room.head();
    String frame = Json.write(Map.of("type", "exercise_mark", "exercise_id", id, "status", "done"));
    for (int from = 0; from < crowd.size(); from += 250) {
      List<CommandBatch.Forwarded> batch =
          crowd.subList(from, from + 250).stream()
              .map(userId -> new CommandBatch.Forwarded(userId, userId, 0, frame))
              .toList();
      Client.service().post(Routes.of(Routes.COMMANDS, room.id), new CommandBatch(batch)).ok();
    }

    assertThat(told()).isEqualTo(new Counts(1_000, 0, 0, 2, 0));
    List<JsonNode> updates = boardEvents(MODERATOR, before);
    assertThat(room.events(MODERATOR, before)).isEqualTo(updates);
    assertThat(updates).allMatch(update -> update.toString().length() < 300);
    List<Instant> times = column(updates, "/timestamp").stream().map(Instant::parse).toList();
    for (int i = 1; i < times.size(); i++) {
      assertThat(times.get(i)).isAfterOrEqualTo(times.get(i - 1).plusMillis(250));
    }
    assertThat(room.events(OTHER, before)).isEmpty();
    assertThat(room.all(MODERATOR, "/exercises/" + id + "/teams?limit=600")).hasSize(1_001);
  }

  /** By SQL, since a thousand sign-ins would take most of the suite's time. */
  private List<String> seatEachInATeam(int count) {
    return transactions.call(
        () ->
            sql.list(
                """
                with crowd as (select gen_random_uuid() as id, n from generate_series(1, ?) n),
                users as (
                  insert into users (id, name, admin, created_at)
                  select id, n, false, now() from crowd
                ), teams as (
                  insert into teams
                    (id, workshop_id, number, name, name_key, member_count, told_count, untold)
                  select id, ?::uuid, n, n, n, 1, 1, false from crowd
                )
                insert into participants (id, workshop_id, user_id, name, name_key, role, team_id,
                  tags, joined_at, view_since, commands_paid_until)
                select id, ?::uuid, id, n, n, 'ATTENDEE', id, '', now(), 0, now() from crowd
                returning user_id
                """,
                row -> row.getString(1),
                count,
                room.id,
                room.id));
  }

  private void mark(Client attendee, String status) {
    act(room, attendee, "exercise_mark", id, "status", status).ok();
  }

  private String team(String name) {
    return room.command(INSTRUCTOR, "team_create", "name", name).ok().at("/result/id").asText();
  }

  private void assign(Client attendee, String teamId) {
    room.command(INSTRUCTOR, "team_assign", "team_id", teamId, "user_ids", List.of(attendee.id()))
        .ok();
  }

  /** What staff have been told, which must be what the route counts. */
  private Counts told() {
    room.settle();
    JsonNode told = room.snapshot(MODERATOR).at("/payload/exercises/board/counts");
    assertThat(told).isEqualTo(MODERATOR.get(room.path("/exercises/" + id + "/board")).ok());
    return counts(told);
  }

  private static Counts counts(JsonNode json) {
    return Json.MAPPER.convertValue(json, Counts.class);
  }

  private List<JsonNode> teams(String sort) {
    return room.all(MODERATOR, "/exercises/" + id + "/teams?limit=1&sort=" + sort);
  }

  private List<String> names(String query) {
    return column(room.all(MODERATOR, "/exercises/" + id + "/people?" + query), "/name");
  }

  private List<JsonNode> boardEvents(Client viewer, long after) {
    return room.events(viewer, after).stream()
        .filter(event -> event.path("type").asText().equals("exercise_board"))
        .toList();
  }
}
