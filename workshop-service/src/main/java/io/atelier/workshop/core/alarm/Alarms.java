package io.atelier.workshop.core.alarm;

import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.database.Sql;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;

/**
 * Sets alarms. One is stored with the commit that sets it, so it rings whichever replica dies. A
 * workshop has at most one for each kind and key.
 */
@Singleton
public final class Alarms {
  private static final Duration SUMMING_TIME = Duration.ofMillis(250);
  private static final long MAX_SUMMING_MS = 1_000;

  /** What an alarm sums is mostly written to every socket, so a large room's ring less often. */
  private static final int ATTENDEES_PER_SUMMING_MS = 5;

  private final Sql sql;
  private final Event<Alarm> set;

  Alarms(Sql sql, Event<Alarm> set) {
    this.sql = sql;
    this.set = set;
  }

  /**
   * Has it ring within a quarter of a second, or up to a second in a large room. However many
   * commands on however many replicas ask, it rings at most four times a second. One that is
   * failing keeps its back-off.
   */
  public void soon(Commit commit, String kind, String key) {
    long waitMs =
        Math.min(MAX_SUMMING_MS, commit.workshop().attendeeCount / ATTENDEES_PER_SUMMING_MS);
    Alarm alarm =
        new Alarm(
            commit.workshop().id,
            kind,
            key,
            commit.now().plusMillis(Math.max(SUMMING_TIME.toMillis(), waitMs)));
    commit.memo(
        new Asked(kind, key),
        Alarm.class,
        () -> {
          store(alarm, "where alarms.due_at > excluded.due_at and alarms.failures = 0");
          return alarm;
        });
  }

  /** Sets it, or moves it. */
  public void at(Commit commit, String kind, String key, Instant dueAt) {
    forget(commit, kind, key);
    store(new Alarm(commit.workshop().id, kind, key, dueAt), "");
  }

  /** As {@link #soon}, from a transaction that does not hold the workshop's lock. */
  public void soonIn(UUID workshopId, String kind, String key, Instant now) {
    store(new Alarm(workshopId, kind, key, now.plus(SUMMING_TIME)), "");
  }

  public void cancel(Commit commit, String kind, String key) {
    forget(commit, kind, key);
    sql.update(
        "delete from alarms where workshop_id = ? and kind = ? and key = ?",
        commit.workshop().id,
        kind,
        key);
  }

  /**
   * For when the row has gone or moved: a later {@link #soon} in this commit must store it anew.
   */
  static void forget(Commit commit, String kind, String key) {
    commit.forget(new Asked(kind, key));
  }

  /** The key under which a commit remembers that it has stored an alarm. */
  private record Asked(String kind, String key) {}

  private void store(Alarm alarm, String replaceIf) {
    int stored =
        sql.update(
            """
            insert into alarms (workshop_id, kind, key, due_at) values (?, ?, ?, ?)
            on conflict (workshop_id, kind, key) do update set due_at = excluded.due_at
            """
                + replaceIf,
            alarm.workshopId(),
            alarm.kind(),
            alarm.key(),
            alarm.dueAt());
    if (stored > 0) {
      set.fire(alarm);
    }
  }
}
