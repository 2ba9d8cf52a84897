package io.atelier.workshop.question;

import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.snapshot.SnapshotSection;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What the viewer asked anonymously and what they upvoted, so that a room which opens its Q&A makes
 * no request for it. No event follows it: a client adds what it sends itself.
 */
@Singleton
final class OwnQuestionsSection implements SnapshotSection<OwnQuestionsSection.Marks> {
  static final int MAX_IDS = 100;
  private static final Marks NONE = new Marks(List.of(), List.of(), true);

  private final Sql sql;

  OwnQuestionsSection(Sql sql) {
    this.sql = sql;
  }

  /** Unless it is {@code complete}, the route has the rest. */
  record Marks(List<UUID> asked, List<UUID> upvoted, boolean complete) {}

  private record Row(String userId, UUID questionId, boolean asked) {}

  @Override
  public String name() {
    return "own_questions";
  }

  @Override
  public Function<Viewer, Marks> load(Workshop workshop, List<Viewer> viewers) {
    Map<String, List<Row>> byUser =
        sql
            .list(
                """
                select v.user_id, own.* from unnest(?::uuid[]) as v (user_id), lateral (
                  select id, true as asked from questions
                  where workshop_id = ? and author_id = v.user_id and anonymous
                  union all
                  select question_id, false from upvotes
                  where workshop_id = ? and user_id = v.user_id and up
                  limit ?) own
                order by own.id
                """,
                row ->
                    new Row(row.getString("user_id"), Sql.uuid(row, "id"), row.getBoolean("asked")),
                viewers.stream().map(Viewer::userId).distinct().toArray(String[]::new),
                workshop.id,
                workshop.id,
                MAX_IDS + 1)
            .stream()
            .collect(Collectors.groupingBy(Row::userId));
    return viewer -> {
      List<Row> rows = byUser.get(viewer.userId());
      if (rows == null) {
        return NONE;
      }
      return rows.size() > MAX_IDS
          ? new Marks(List.of(), List.of(), false)
          : new Marks(ids(rows, true), ids(rows, false), true);
    };
  }

  private static List<UUID> ids(List<Row> rows, boolean asked) {
    return rows.stream().filter(row -> row.asked() == asked).map(Row::questionId).toList();
  }
}
