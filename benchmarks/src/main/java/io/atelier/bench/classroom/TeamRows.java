package io.atelier.bench.classroom;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** A shuffle of the whole room, and a room of teams with long histories that all open at once. */
final class TeamRows {
  static final int TEAM_SIZE = 3;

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
          trial.check(stored.size() == TeamHistories.MESSAGES, "a team's history is not whole");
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
