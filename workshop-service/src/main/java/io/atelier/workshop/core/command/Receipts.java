package io.atelier.workshop.core.command;

import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.Sweeps;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * The acks of the last day's commands. Refusals are not kept: they changed nothing, and the same
 * command may succeed later. Each method needs the workshop's lock.
 */
@Singleton
final class Receipts {
  private final Sql sql;
  private final Sweeps sweeps;

  Receipts(Sql sql, Sweeps sweeps) {
    this.sql = sql;
    this.sweeps = sweeps;
  }

  record Key(UUID workshopId, UUID userId, String commandKey) {
    static Optional<Key> of(Commit commit, Submission submission) {
      return Optional.ofNullable(submission.receiptKey())
          .map(commandKey -> new Key(commit.workshop().id, submission.userId(), commandKey));
    }
  }

  Map<Key, String> find(List<Key> keys) {
    Map<Key, String> acks = new HashMap<>();
    if (!keys.isEmpty()) {
      // Lateral with a limit: one index probe a key, whatever the planner believes of the table.
      sql.list(
              """
              select k.*, r.ack
              from unnest(?, ?, ?) as k (workshop_id, user_id, command_key), lateral (
                select ack from receipts
                where workshop_id = k.workshop_id and user_id = k.user_id
                  and command_key = k.command_key
                limit 1
              ) r
              """,
              row ->
                  Map.entry(
                      new Key(
                          Sql.uuid(row, "workshop_id"),
                          Sql.uuid(row, "user_id"),
                          row.getString("command_key")),
                      row.getString("ack")),
              keys.stream().map(Key::workshopId).toArray(UUID[]::new),
              keys.stream().map(Key::userId).toArray(UUID[]::new),
              keys.stream().map(Key::commandKey).toArray(String[]::new))
          .forEach(entry -> acks.put(entry.getKey(), entry.getValue()));
    }
    return acks;
  }

  void store(Map<Key, String> acks) {
    if (!acks.isEmpty()) {
      sql.update(
          """
          insert into receipts (workshop_id, user_id, command_key, ack, created_at)
          select *, now() from unnest(?, ?, ?, ?)
          """,
          acks.keySet().stream().map(Key::workshopId).toArray(UUID[]::new),
          acks.keySet().stream().map(Key::userId).toArray(UUID[]::new),
          acks.keySet().stream().map(Key::commandKey).toArray(String[]::new),
          acks.values().toArray(String[]::new));
    }
  }

  @Scheduled(every = "1m", delayed = "1m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void sweep() {
    sweeps.delete("receipts", "created_at < now() - interval '25 hours'");
  }
}
