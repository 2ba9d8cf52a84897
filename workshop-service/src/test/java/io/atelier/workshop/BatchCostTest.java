package io.atelier.workshop;

import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.Json;
import io.atelier.protocol.internal.CommandBatch;
import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Database;
import io.atelier.workshop.support.Room;
import io.atelier.workshop.support.Statements;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a whole room does at once costs a few statements under its lock, and not a few a person. */
@QuarkusTest
class BatchCostTest {
  private static final int PEOPLE = 128;
  private static final int FEW = 25;

  private Room room;
  private List<String> crowd;

  @BeforeEach
  void fillARoom() {
    room = Room.empty("max_participants", 5_000);
    room.command(INSTRUCTOR, "start").ok();
    crowd = seat(PEOPLE);
  }

  private List<String> seat(int count) {
    return Database.column(
        """
        with crowd as (
          insert into users (id, name, admin, created_at)
          select gen_random_uuid(), 'Guest ' || n, false, now() from generate_series(1, ?) n returning id, name)
        insert into participants (id, workshop_id, user_id, name, name_key, role, tags, joined_at, view_since, commands_paid_until)
        select id, ?::uuid, id, name, lower(name), 'ATTENDEE', '', now(), 0, now() from crowd returning user_id
        """,
        count,
        room.id);
  }

  private CommandBatch.Forwarded from(String userId, String type, Object... namesAndValues) {
    return new CommandBatch.Forwarded(
        userId,
        UUID.randomUUID().toString(),
        0,
        Json.write(Room.object(namesAndValues).put("type", type)));
  }

  /** Returns "ack", or the refusal's reason, for each. */
  private List<String> send(List<CommandBatch.Forwarded> batch) {
    return Client.service()
        .post(Routes.of(Routes.COMMANDS, room.id), new CommandBatch(batch))
        .ok()
        .path("frames")
        .valueStream()
        .map(frame -> Json.read(frame.asText(), JsonNode.class).path("reason").asText("ack"))
        .toList();
  }

  private Statements allSend(IntFunction<CommandBatch.Forwarded> command) {
    List<CommandBatch.Forwarded> batch = IntStream.range(0, PEOPLE).mapToObj(command).toList();
    return Statements.during(room, () -> assertThat(send(batch)).containsOnly("ack"));
  }

  private Statements allSend(String type, Object... namesAndValues) {
    return allSend(i -> from(crowd.get(i), type, namesAndValues));
  }

  private String make(String type, Object... namesAndValues) {
    return room.command(INSTRUCTOR, type, namesAndValues).ok().at("/result/id").asText();
  }

  private List<String> column(String select) {
    return Database.column(select + " where workshop_id = ?::uuid", room.id);
  }

  private static void assertFew(int count) {
    assertThat(count).isBetween(4, FEW);
  }

  @Test
  void askingForHelp() {
    long start = room.head();
    assertFew(allSend("help_request", "content", "Stuck").executed());

    room.settle();
    assertThat(room.snapshot(INSTRUCTOR).at("/payload/help_queue/waiting"))
        .hasToString("[[1," + PEOPLE + "]]");
    assertThat(room.head())
        .as("One event a request, and one for all the places")
        .isEqualTo(start + PEOPLE + 1);
  }

  @Test
  void aRequestForHelpSeesThoseBeforeItInItsBatch() {
    String ada = crowd.get(0);
    send(List.of(from(ada, "help_request")));
    String open = column("select id from help_requests").get(0);

    assertThat(
            send(
                List.of(
                    from(ada, "help_request"),
                    from(ada, "help_cancel", "request_id", open),
                    from(ada, "help_request"),
                    from(ada, "help_request"))))
        .containsExactly("help_already_requested", "ack", "ack", "help_already_requested");
    assertThat(column("select ticket from help_requests")).containsExactlyInAnyOrder("1", "2");
  }

  @Test
  void upvotingDifferentQuestions() {
    List<String> questions =
        IntStream.range(0, 4).mapToObj(i -> make("question", "content", "Why?")).toList();
    assertFew(
        allSend(i -> from(crowd.get(i), "question_upvote", "question_id", questions.get(i % 4)))
            .executed());
    assertThat(column("select votes from questions")).containsOnly("" + PEOPLE / 4);

    String question = questions.get(0);
    assertThat(
            send(
                List.of(
                    from(crowd.get(0), "question_upvote", "question_id", question),
                    from(crowd.get(1), "question_upvote", "question_id", question),
                    from(crowd.get(1), "question_upvote", "question_id", question),
                    from(crowd.get(2), "question_upvote", "question_id", "no id"))))
        .containsExactly("ack", "ack", "ack", "not_found");
    assertThat(column("select sum(votes) from questions")).containsExactly("" + (PEOPLE + 1));
  }

  @Test
  void reportingOnAnExercise() {
    String exercise = make("exercise_create", "title", "Count", "instructions", "Use wc.");
    make("exercise_start", "exercise_id", exercise);

    assertFew(allSend("exercise_mark", "exercise_id", exercise, "status", "working").executed());
    assertFew(allSend("exercise_submit", "exercise_id", exercise, "content", "wc").roundTrips());
    assertThat(column("select status from exercise_work")).hasSize(PEOPLE).containsOnly("DONE");
  }

  @Test
  void givingFeedback() {
    assertFew(allSend("feedback_give", "worked", "The pace").executed());
    assertFew(allSend("feedback_give", "did_not_work", "The light").executed());

    assertThat(column("select count from feedback_givers")).hasSize(PEOPLE).containsOnly("2");
    assertThat(column("select count(*) from feedback_cards"))
        .isEqualTo(column("select count from feedback_boxes"))
        .containsExactly("" + 2 * PEOPLE);
  }

  @Test
  void joiningTeamsAndWritingToThem() {
    make("teams_reset", "count", PEOPLE / 4, "placement", "choice");

    // The first few each ask for the smallest team, and write what the one before has changed.
    assertThat(allSend("team_join").roundTrips()).isBetween(4, 2 * FEW);
    assertThat(column("select member_count from teams")).containsOnly("4");
    room.settle();
    assertFew(allSend("team_message", "content", "Hello").executed());
  }

  @Test
  void shuffling() {
    seat(3_000 - PEOPLE);
    make("teams_shuffle", "size", 3);

    // The driver joins the 1,000 inserts of teams into statements of up to 128.
    assertThat(Statements.during(room, () -> make("teams_shuffle", "size", 3)).executed())
        .isBetween(4, 2 * FEW);
    assertThat(
            Database.column(
                "select count(*) from participants p join teams t on t.id = p.team_id where t.workshop_id = ?::uuid group by t.id",
                room.id))
        .hasSize(1_000)
        .containsOnly("3");
  }

  @Test
  void commandsAfterAShuffleInItsBatchSeeTheNewTeams() {
    make("teams_shuffle", "size", 4);
    CommandBatch.Forwarded hello = from(crowd.get(0), "team_message", "content", "Hello");

    assertThat(
            send(
                List.of(
                    hello,
                    from(INSTRUCTOR.id(), "teams_shuffle", "size", 2),
                    from(crowd.get(0), "team_message", "content", "Again"),
                    from(INSTRUCTOR.id(), "teams_clear"),
                    from(crowd.get(0), "team_message", "content", "Anyone?"))))
        .containsExactly("ack", "ack", "ack", "ack", "not_in_a_team");
    assertThat(column("select distinct channel from messages")).hasSize(2);
    assertThat(column("select count(team_id) from participants")).containsExactly("0");
  }
}
