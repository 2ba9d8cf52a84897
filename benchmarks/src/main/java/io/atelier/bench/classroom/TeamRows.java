package io.atelier.bench.classroom;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.bench.server.Workshop;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A shuffle of the whole room, and a room of teams with long histories that all open at once. */
final class TeamRows {
  static final int TEAM_SIZE = 3;

  private static final int MESSAGES_EACH = 17;
  private static final int MESSAGE_LENGTH = 8_000;
  private static final int WRITERS_AT_ONCE = 6;
  private static final Duration OPENING = Duration.ofSeconds(10);

  private TeamRows() {}

  static void shuffle(Crowd crowd, Trial trial) {
    List<Browser> people = crowd.present();
    List<Scenes.Request> scene = Scenes.requests("shuffle");
    trial.measure(
        crowd.site,
        people.size(),
        () -> {
          long nowNs = System.nanoTime();
          for (Browser person : people) {
            Runnable done = trial.expect(nowNs);
            person.socket.onNextSnapshot(() -> person.visit(scene, done));
          }
          crowd.instructor.socket.command(
              Map.of("type", "teams_shuffle", "size", TEAM_SIZE),
              reply -> trial.check(Trial.isAck(reply), "the shuffle was refused: " + reply));
        });
    trial.checkSample(
        crowd,
        (person, snapshot) -> {
          checkTeam(crowd, trial, person, snapshot);
          trial.check(
              crowd.lean || JoinRow.hasAllMaterial(snapshot),
              "a whole snapshot lacks some of the material");
        });
  }

  /**
   * Forms teams of these people, and has each write their part of the team's history. It gives each
   * person's team by their id.
   */
  static Map<String, String> writeHistories(
      Workshop workshop, List<Workshop.Person> people, SampleText prose) {
    workshop.command(
        Map.of("type", "teams_reset", "count", people.size() / TEAM_SIZE, "placement", "manual"));
    List<JsonNode> teams = workshop.list("teams");
    Map<String, String> teamIds = new HashMap<>();
    Workshop.inBatches(
        teams.size(),
        WRITERS_AT_ONCE,
        index -> {
          String team = teams.get(index).path("id").asText();
          List<String> members =
              people.subList(index * TEAM_SIZE, (index + 1) * TEAM_SIZE).stream()
                  .map(Workshop.Person::id)
                  .toList();
          members.forEach(member -> teamIds.put(member, team));
          return workshop.commands(
              workshop.instructor,
              List.of(Map.of("type", "team_assign", "team_id", team, "user_ids", members)));
        });
    Workshop.inBatches(
        people.size(),
        WRITERS_AT_ONCE,
        index ->
            workshop.commands(
                people.get(index),
                Stream.generate(
                        () -> Map.of("type", "team_message", "content", prose.take(MESSAGE_LENGTH)))
                    .limit(MESSAGES_EACH)
                    .toList()));
    return teamIds;
  }

  static void openHistories(Crowd crowd, Trial trial) {
    List<Scenes.Request> room = Scenes.requests("open_room");
    List<Scenes.Request> chat = Scenes.requests("open_team_chat");
    trial.measure(
        crowd.site,
        crowd.people.size(),
        () ->
            trial.spread(
                crowd.site,
                crowd.people,
                OPENING,
                (person, done) ->
                    person.visit(room, () -> person.socket.open(() -> person.visit(chat, done)))));
    trial.checkSample(
        crowd,
        (person, snapshot) -> {
          checkTeam(crowd, trial, person, snapshot);
          String channel = "team:" + snapshot.at("/me/team_id").asText();
          List<JsonNode> stored = crowd.workshop.list("messages?channel=" + channel);
          trial.check(stored.size() == TEAM_SIZE * MESSAGES_EACH, "a team's history is not whole");
          List<String> texts =
              stored.stream().map(message -> message.path("content").asText()).toList();
          JsonNode shown = snapshot.path("private_messages");
          trial.check(crowd.lean || !shown.isEmpty(), "a whole snapshot has none of the history");
          trial.check(
              shown
                  .valueStream()
                  .allMatch(
                      message ->
                          message.path("channel").asText().equals(channel)
                              && texts.contains(message.path("content").asText())),
              "a snapshot has a message that is not its team's");
        });
  }

  private static void checkTeam(Crowd crowd, Trial trial, Browser person, JsonNode snapshot) {
    JsonNode team = snapshot.at("/me/team_id");
    trial.check(
        team.isTextual()
            && crowd.workshop.list("teams/" + team.asText() + "/members").stream()
                .anyMatch(member -> member.path("user_id").asText().equals(person.person().id())),
        "a snapshot does not name its person's team");
  }
}
