package io.atelier.workshop.feedback;

import static java.util.Objects.requireNonNull;

import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.database.Sql;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One commit's cards. They gather in memory, and however many there are, cost one write. */
final class PendingCards {
  private final Commit commit;
  private final Sql sql;
  private final List<Card> cards = new ArrayList<>();
  private final Map<UUID, Integer> counts = new HashMap<>();
  private final Set<UUID> givers = new HashSet<>();
  private final Runnable flush = this::flush;
  private final int earlierCards;

  private record Card(@Nullable String worked, @Nullable String didNotWork) {}

  private PendingCards(Commit commit, Sql sql, int earlierCards) {
    this.commit = commit;
    this.sql = sql;
    this.earlierCards = earlierCards;
  }

  static PendingCards of(Commit commit, Sql sql, FeedbackStatuses statuses) {
    return commit.memo(
        PendingCards.class,
        PendingCards.class,
        () -> new PendingCards(commit, sql, statuses.of(commit.workshop().id).count()));
  }

  void prefetch(List<UUID> userIds) {
    UUID[] unknown = userIds.stream().filter(id -> !counts.containsKey(id)).toArray(UUID[]::new);
    if (unknown.length == 0) {
      return;
    }
    Stream.of(unknown).forEach(id -> counts.put(id, 0));
    sql.list(
            "select user_id, count from feedback_givers where workshop_id = ? and user_id = any(?)",
            row -> Map.entry(Sql.uuid(row, "user_id"), row.getInt("count")),
            commit.workshop().id,
            unknown)
        .forEach(entry -> counts.put(entry.getKey(), entry.getValue()));
  }

  int givenBy(UUID userId) {
    prefetch(List.of(userId));
    return requireNonNull(counts.get(userId));
  }

  /** The workshop's cards, with these. */
  int total() {
    return earlierCards + cards.size();
  }

  void add(UUID userId, @Nullable String worked, @Nullable String didNotWork) {
    counts.put(userId, givenBy(userId) + 1);
    givers.add(userId);
    cards.add(new Card(worked, didNotWork));
    commit.atEnd(flush);
  }

  private void flush() {
    UUID workshopId = commit.workshop().id;
    sql.update(
        """
        with givers as (
            insert into feedback_givers (workshop_id, user_id, count) select ?, * from unnest(?, ?)
            on conflict (workshop_id, user_id) do update set count = excluded.count),
          cards as (
            insert into feedback_cards (id, workshop_id, hour, worked, did_not_work)
            select gen_random_uuid(), ?, ?, * from unnest(?, ?))
        insert into feedback_boxes (workshop_id, count) values (?, ?)
        on conflict (workshop_id) do update set count = excluded.count
        """,
        workshopId,
        givers.toArray(UUID[]::new),
        givers.stream().mapToInt(this::givenBy).toArray(),
        workshopId,
        commit.now().truncatedTo(ChronoUnit.HOURS),
        cards.stream().map(Card::worked).toArray(String[]::new),
        cards.stream().map(Card::didNotWork).toArray(String[]::new),
        workshopId,
        total());
  }
}
