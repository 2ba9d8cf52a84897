package io.atelier.bench.classroom;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** A third of the room opens Q&A and upvotes, while their pages keep the ranking current. */
final class QuestionRow {
  private static final Duration OPENING = Duration.ofSeconds(4);

  /** The scene {@code upvotes} lists what a page asks for in this time. */
  private static final Duration ROUND = Duration.ofSeconds(2);

  private static final int ROUNDS = 2;
  private static final int IDS_AT_ONCE = 50;

  private QuestionRow() {}

  static void run(Crowd crowd, Trial trial) {
    List<Browser> present = crowd.present();
    List<Browser> readers = present.subList(0, present.size() / 3);
    List<Scenes.Request> opening = Scenes.requests("open_questions");
    List<Scenes.Request> following = Scenes.requests("upvotes");
    Random random = new Random(1);
    List<String> questions = crowd.material.questionIds();
    String unloaded = String.join(",", questions.subList(0, IDS_AT_ONCE));
    readers.forEach(reader -> reader.know("{question_ids}", unloaded));
    Map<String, Integer> upvotes = new HashMap<>();
    BiConsumer<Browser, Runnable> upvote =
        (person, done) -> {
          // Squared, so that some questions draw many more upvotes than others.
          String id = questions.get((int) (Math.pow(random.nextDouble(), 2) * questions.size()));
          person.socket.command(
              Map.of("type", "question_upvote", "question_id", id),
              reply -> {
                if (Trial.isAck(reply)) {
                  upvotes.merge(id, 1, Integer::sum);
                  done.run();
                }
              });
        };
    trial.measure(
        crowd.site,
        readers.size(),
        () ->
            trial.spread(
                crowd.site,
                readers,
                OPENING,
                (person, opened) -> {
                  long nowNs = System.nanoTime();
                  person.visit(opening, opened);
                  Runnable upvoted = trial.expect(nowNs + ROUND.toNanos() / 2);
                  crowd.site.after(ROUND.toMillis() / 2, () -> upvote.accept(person, upvoted));
                  for (int round = 1; round <= ROUNDS && !following.isEmpty(); round++) {
                    Runnable followed = trial.expect(nowNs + round * ROUND.toNanos());
                    crowd.site.after(
                        round * ROUND.toMillis(), () -> person.visit(following, followed));
                  }
                }));

    // The counts are summed a moment after the acks.
    for (int tries = 0; tries < 5 && !counted(crowd).equals(upvotes); tries++) {
      crowd.site.loop.runFor(Duration.ofMillis(500));
    }
    trial.check(counted(crowd).equals(upvotes), "the upvotes are miscounted");
  }

  private static Map<String, Integer> counted(Crowd crowd) {
    return crowd.workshop.list("questions").stream()
        .filter(question -> question.path("votes").asInt() > 0)
        .collect(
            Collectors.toMap(
                question -> question.path("id").asText(),
                question -> question.path("votes").asInt()));
  }
}
