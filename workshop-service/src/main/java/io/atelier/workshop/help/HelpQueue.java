package io.atelier.workshop.help;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Json;
import io.atelier.protocol.Viewer;
import io.atelier.workshop.core.alarm.AlarmHandler;
import io.atelier.workshop.core.alarm.Alarms;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.snapshot.SnapshotSection;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;

/**
 * Tells the room which tickets wait, and nothing else about them. Each asker counts those below
 * their own, so one summed event gives everyone their place.
 */
@Singleton
final class HelpQueue implements AlarmHandler, SnapshotSection<HelpQueue.Waiting> {
  private final Sql sql;
  private final Alarms alarms;

  HelpQueue(Sql sql, Alarms alarms) {
    this.sql = sql;
    this.alarms = alarms;
  }

  /** Runs of consecutive tickets, each as its first and its last. */
  record Waiting(List<List<Long>> waiting) {
    static Waiting of(List<Long> rising) {
      List<List<Long>> runs = new ArrayList<>();
      int start = 0;
      for (int i = 0; i < rising.size(); i++) {
        if (i + 1 == rising.size() || rising.get(i + 1) > rising.get(i) + 1) {
          runs.add(List.of(rising.get(start), rising.get(i)));
          start = i + 1;
        }
      }
      return new Waiting(runs);
    }
  }

  void changed(Commit commit) {
    alarms.soon(commit, kind(), "");
  }

  @Override
  public String kind() {
    return "help_queue";
  }

  @Override
  public void ring(Commit commit, String key) {
    UUID workshopId = commit.workshop().id;
    Waiting now =
        Waiting.of(
            sql.list(
                """
                select ticket from help_requests
                where workshop_id = ? and closed_at is null and status = 'WAITING' order by ticket
                """,
                row -> row.getLong(1),
                workshopId));
    if (!now.equals(told(workshopId))) {
      sql.update(
          """
          insert into help_queues (workshop_id, waiting) values (?, ?)
          on conflict (workshop_id) do update set waiting = excluded.waiting
          """,
          workshopId,
          Json.write(now));
      commit.emit(Audience.EVERYONE, new HelpEvents.QueueChanged(now));
    }
  }

  @Override
  public String name() {
    return "help_queue";
  }

  @Override
  public Function<Viewer, Waiting> load(Workshop workshop, List<Viewer> viewers) {
    Waiting told = told(workshop.id);
    return viewer -> told;
  }

  private Waiting told(UUID workshopId) {
    return sql.first(
            "select waiting from help_queues where workshop_id = ?",
            row -> Json.read(row.getString(1), Waiting.class),
            workshopId)
        .orElse(new Waiting(List.of()));
  }
}
