package io.atelier.workshop.core.input;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.Transactions;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Gives a {@link Search#storedKey key} to each row that lacks one, whichever version wrote it. It
 * waits for no lock, and any number of replicas may do it.
 */
@Singleton
public final class SearchKeys {
  private static final int ROWS_A_STEP = 500;
  private static final int MAX_STEPS = 100;

  private final Transactions transactions;
  private final Sql sql;
  private final Event<Round> owners;

  SearchKeys(Transactions transactions, Sql sql, Event<Round> owners) {
    this.transactions = transactions;
    this.sql = sql;
    this.owners = owners;
  }

  /** The owner of each table that is searched observes it. */
  @FunctionalInterface
  public interface Round {
    /**
     * All three arguments are SQL from our own source.
     *
     * @param email the column with the address, or "null"
     * @param searched which of the table's rows need a key
     */
    void fill(String table, String email, String searched);
  }

  @Scheduled(every = "5s", delayed = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void round() {
    try {
      owners.fire(this::fill);
    } catch (Refusal databaseAway) {
      // The probe has logged the outage, and the next round takes what is left.
    }
  }

  private void fill(String table, String email, String searched) {
    int steps = 1;
    while (transactions.call(() -> step(table, email, searched)) == ROWS_A_STEP
        && steps < MAX_STEPS) {
      steps++;
    }
  }

  private int step(String table, String email, String searched) {
    List<Map.Entry<UUID, String>> keys =
        sql.list(
            """
            select id, name, %s as email from %s where search_key is null and %s
            order by number limit ? for no key update skip locked
            """
                .formatted(email, table, searched),
            row ->
                Map.entry(
                    Sql.uuid(row, "id"),
                    Search.storedKey(row.getString("name"), row.getString("email"))),
            ROWS_A_STEP);
    if (keys.isEmpty()) {
      return 0;
    }
    return sql.update(
        "update %s t set search_key = k.key from unnest(?, ?) as k (id, key) where t.id = k.id"
            .formatted(table),
        keys.stream().map(Map.Entry::getKey).toArray(UUID[]::new),
        keys.stream().map(Map.Entry::getValue).toArray(String[]::new));
  }
}
