package io.atelier.workshop.poll;

import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.database.Sql;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One poll's votes within one commit. They gather in memory, and however many there are, cost one
 * read and one write. Whatever reads the poll's counts in a commit must {@link #flush} it first.
 */
final class PendingVotes {
  private final Commit commit;
  private final Sql sql;
  private final Poll poll;
  private final Map<UUID, Vote> votes = new LinkedHashMap<>();
  private final Runnable lastFlush = this::flush;

  /** Those whose answer staff have removed. Loaded on first use. */
  private @Nullable Set<UUID> removedAuthors;

  private record Vote(int choices, @Nullable String text) {}

  private PendingVotes(Commit commit, Sql sql, Poll poll) {
    this.commit = commit;
    this.sql = sql;
    this.poll = poll;
  }

  static PendingVotes of(Commit commit, Sql sql, Poll poll) {
    return commit.memo(poll, PendingVotes.class, () -> new PendingVotes(commit, sql, poll));
  }

  void put(UUID userId, int choices, @Nullable String text) {
    votes.put(userId, new Vote(choices, text));
    commit.atEnd(lastFlush);
  }

  boolean wasRemoved(UUID userId) {
    if (removedAuthors == null) {
      removedAuthors =
          new HashSet<>(
              sql.list(
                  "select user_id from ballots where poll_id = ? and removed",
                  row -> Sql.uuid(row, "user_id"),
                  poll.id));
    }
    return removedAuthors.contains(userId);
  }

  /** Stores the votes, and moves the poll's counts by the difference that they make. */
  void flush() {
    if (votes.isEmpty()) {
      return;
    }
    UUID[] voters = votes.keySet().toArray(UUID[]::new);
    // Lateral with a limit: one index probe a voter, whatever the planner believes of the table.
    sql.list(
            """
            select b.choices from unnest(?) as v (user_id), lateral (
              select choices from ballots where poll_id = ? and user_id = v.user_id limit 1
            ) b
            """,
            row -> row.getInt("choices"),
            voters,
            poll.id)
        .forEach(earlier -> poll.count(earlier, -1));
    sql.update(
        """
        insert into ballots (poll_id, user_id, choices, text) select ?, * from unnest(?, ?, ?)
        on conflict (poll_id, user_id) do update set choices = excluded.choices, text = excluded.text
        """,
        poll.id,
        voters,
        votes.values().stream().mapToInt(Vote::choices).toArray(),
        votes.values().stream().map(Vote::text).toArray(String[]::new));
    votes.values().forEach(vote -> poll.count(vote.choices(), 1));
    votes.clear();
  }

  /** Erases a free-text answer, and says whether that was still to do. */
  boolean remove(UUID ballotId) {
    flush();
    int removed =
        sql.update(
            "update ballots set text = null, removed = true where id = ? and poll_id = ? and not removed",
            ballotId,
            poll.id);
    poll.count(0, -removed);
    removedAuthors = null;
    return removed > 0;
  }
}
