package io.atelier.bench.classroom;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The whole room asks for help at once. */
final class HelpRow {
  private static final Duration WINDOW = Duration.ofSeconds(3);

  /** A workshop refuses more, with {@code limit_reached}. */
  private static final int MOST_OPEN = 1_000;

  private HelpRow() {}

  static void run(Crowd crowd, Trial trial, SampleText prose) {
    List<Browser> people = crowd.present();
    List<Scenes.Request> scene = Scenes.requests("ask_for_help");
    Set<String> taken = new HashSet<>();
    trial.measure(
        crowd.site,
        people.size(),
        () ->
            trial.spread(
                crowd.site,
                people,
                WINDOW,
                (person, done) ->
                    person.socket.command(
                        Map.of("type", "help_request", "content", prose.line(120)),
                        reply -> {
                          if (Trial.isAck(reply)) {
                            taken.add(reply.at("/result/id").asText());
                            person.know(Browser.HELP_REQUEST, reply.at("/result/id").asText());
                            person.visit(scene, done);
                          } else if (reply.path("code").asText().equals("limit_reached")) {
                            done.run();
                          }
                        })));

    Set<String> open =
        crowd.workshop.list("help-requests?state=open").stream()
            .map(request -> request.path("id").asText())
            .collect(Collectors.toSet());
    trial.check(open.equals(taken), "the queue differs from what was acknowledged");
    trial.check(
        taken.size() >= Math.min(people.size(), MOST_OPEN),
        "only " + taken.size() + " requests were taken");
  }
}
