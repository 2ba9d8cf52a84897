package io.atelier.bench.classroom;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;

/** Guests arrive at a steady rate, each through the join page. */
final class JoinRow {
  private JoinRow() {}

  static void run(Crowd crowd, Trial trial, int arrivalsPerSecond) {
    int size = crowd.people.size();
    List<Scenes.Request> scene = Scenes.requests("join");
    Duration window = Duration.ofMillis(1_000L * size / arrivalsPerSecond);
    trial.measure(
        crowd.site,
        size,
        () ->
            trial.spread(
                crowd.site, crowd.people, window, (person, done) -> person.join(scene, done)));

    trial.check(crowd.present().size() == size, "not everyone is in the room");
    trial.checkSample(
        crowd,
        (person, snapshot) -> {
          trial.check(
              snapshot.at("/me/user_id").asText().equals(person.person().id()),
              "a snapshot is someone else's");
          trial.check(
              crowd.material.equals(Material.NONE) || hasAllMaterial(snapshot),
              "a snapshot lacks some of the material");
        });
  }

  static boolean hasAllMaterial(JsonNode snapshot) {
    return snapshot.path("resources").size() == Material.SNIPPETS
        && snapshot.at("/agenda/items").size() == Material.AGENDA_ITEMS
        && snapshot.at("/exercises/list").size() == Material.EXERCISES;
  }
}
