package io.atelier.bench.classroom;

import io.atelier.launcher.process.Processes;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** workshop-service stands still, while a tenth of the room opens Q&A and writes to the staff. */
final class FreezeRow {
  private static final Duration FREEZE = Duration.ofSeconds(6);
  private static final String TEXT = "Is it only me, or has everything stopped?";

  private FreezeRow() {}

  static void run(Crowd crowd, Trial trial, ProcessHandle service) {
    List<Browser> present = crowd.present();
    // From the end, since the first guest may have used up their quota.
    List<Browser> people = present.subList(present.size() - present.size() / 10, present.size());
    List<Scenes.Request> scene = Scenes.requests("open_questions");
    Site site = crowd.site;
    try {
      trial.measure(
          site,
          people.size(),
          () -> {
            Processes.signal("STOP", service.pid());
            site.after(FREEZE.toMillis(), () -> Processes.signal("CONT", service.pid()));
            trial.spread(site, people, FREEZE, (person, done) -> person.visit(scene, done));
            trial.spread(
                site,
                people,
                FREEZE,
                (person, done) ->
                    person.socket.command(
                        Map.of("type", "direct_message", "content", TEXT), reply -> done.run()));
          });
    } finally {
      if (service.isAlive()) {
        Processes.signal("CONT", service.pid());
      }
    }

    trial.remark(
        String.format(
            Locale.ROOT,
            "an HTTP request was answered or refused after %,.0f ms at the median, and %,.0f ms at most",
            site.answerTimes.percentileMs(50),
            site.answerTimes.percentileMs(100)));
    trial.check(crowd.present().size() == present.size(), "not everyone is still in the room");
    long stored =
        crowd.workshop.list("messages").stream()
            .filter(message -> message.path("content").asText().equals(TEXT))
            .count();
    trial.check(
        stored == people.size(), stored + " messages are stored, of " + people.size() + " sent");
  }
}
