package io.atelier.bench.classroom;

import io.atelier.bench.server.Workshop;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What a full-sized room holds before anyone comes.
 *
 * @param marks a word for each thing that the notes must have
 */
record Material(List<String> questionIds, Set<String> marks) {
  static final int SNIPPETS = 200;
  static final int AGENDA_ITEMS = 200;
  static final int EXERCISES = 100;
  static final Material NONE = new Material(List.of(), Set.of());
  static final Pattern MARK = Pattern.compile("mark[a-z]+\\d{3}");

  /** More than a snapshot has, so that upvotes also go to questions which a page has not loaded. */
  private static final int QUESTIONS = 200;

  private static final int CHAT_MESSAGES = 100;
  private static final int BATCH = 50;

  static Material addTo(Workshop workshop, SampleText prose, SampleText code) {
    Set<String> marks = new HashSet<>();
    BiFunction<String, Integer, String> title =
        (kind, number) -> {
          String mark = String.format(Locale.ROOT, "mark%s%03d", kind, number);
          marks.add(mark);
          return mark + " " + prose.line(40);
        };
    send(
        workshop,
        SNIPPETS,
        number ->
            Map.of(
                "type",
                "resource_create",
                "kind",
                "snippet",
                "released",
                true,
                "language",
                "java",
                "title",
                title.apply("snippet", number),
                "content",
                code.take(1_000)));
    send(
        workshop,
        AGENDA_ITEMS,
        number -> Map.of("type", "agenda_add", "title", title.apply("item", number), "minutes", 5));
    List<String> exercises =
        send(
            workshop,
            EXERCISES,
            number ->
                Map.of(
                    "type",
                    "exercise_create",
                    "title",
                    title.apply("exercise", number),
                    "instructions",
                    prose.line(600),
                    "starter_code",
                    code.take(400),
                    "language",
                    "java"));
    // Attendees see no drafts. Each start ends the exercise before it.
    send(
        workshop,
        EXERCISES,
        number -> Map.of("type", "exercise_start", "exercise_id", exercises.get(number)));
    send(workshop, CHAT_MESSAGES, number -> Map.of("type", "chat", "content", prose.line(160)));
    List<String> questions =
        send(
            workshop,
            QUESTIONS,
            number ->
                Map.of(
                    "type",
                    "question",
                    "content",
                    title.apply("question", number) + prose.line(100)));
    return new Material(questions, marks);
  }

  private static List<String> send(
      Workshop workshop, int count, IntFunction<Map<String, Object>> command) {
    List<String> ids = new ArrayList<>();
    for (int from = 0; from < count; from += BATCH) {
      List<Map<String, Object>> batch =
          IntStream.range(from, Math.min(count, from + BATCH)).mapToObj(command).toList();
      ids.addAll(workshop.commands(workshop.instructor, batch).join());
    }
    return ids;
  }
}
