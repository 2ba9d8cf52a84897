package io.atelier.bench.classroom;

import io.atelier.bench.generator.HttpAnswer;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;

/** The workshop ends, and attendees download the notes. */
final class NotesRow {
  private static final int READERS = 300;
  private static final Duration WINDOW = Duration.ofSeconds(10);

  private NotesRow() {}

  static void run(Crowd crowd, Trial trial) {
    List<Browser> present = crowd.present();
    List<Browser> readers = present.subList(0, Math.min(READERS, present.size()));
    List<Scenes.Request> ending = Scenes.requests("end");
    Scenes.Request download = Scenes.requests("download_notes").get(0);
    Map<Long, HttpAnswer> versions = new HashMap<>();
    trial.measure(
        crowd.site,
        readers.size(),
        () -> {
          Runnable ended = trial.expect(System.nanoTime());
          crowd.instructor.socket.command(
              Map.of("type", "end"),
              reply -> {
                trial.check(Trial.isAck(reply), "the end was refused: " + reply);
                present.forEach(person -> person.visit(ending, () -> {}));
                trial.spread(
                    crowd.site,
                    readers,
                    WINDOW,
                    (person, done) ->
                        person.request(
                            download,
                            answer -> {
                              versions.putIfAbsent(answer.checksum(), answer);
                              done.run();
                            }));
                ended.run();
              });
        });

    int length = 0;
    for (HttpAnswer version : versions.values()) {
      String notes = version.text();
      length = Math.max(length, notes.length());
      Set<String> marks =
          Material.MARK
              .matcher(notes)
              .results()
              .map(MatchResult::group)
              .collect(Collectors.toSet());
      trial.check(marks.containsAll(crowd.material.marks()), "the notes lack some of the material");
    }
    trial.remark(String.format(Locale.ROOT, "the notes have %,d KB", length / 1_000));
  }
}
