package io.atelier.workshop.core.commit;

import io.atelier.workshop.core.database.ChangeTracker;
import io.atelier.workshop.core.log.EventLog;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.core.room.Workshop;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Consumer;

/** Changes a workshop in the transaction that makes it, while nobody else can see it. */
@Singleton
public final class FirstCommit {
  private final Participants participants;
  private final EventLog log;
  private final Counters counters;
  private final ChangeTracker tracker;

  FirstCommit(Participants participants, EventLog log, Counters counters, ChangeTracker tracker) {
    this.participants = participants;
    this.log = log;
    this.counters = counters;
    this.tracker = tracker;
  }

  /** Its events are stored and not published, since no hub can exist yet. */
  public void apply(Workshop workshop, Consumer<Commit> change) {
    Commit commit = new Commit(workshop, workshop.createdAt, participants, tracker);
    change.accept(commit);
    workshop.staffBytes += StorageQuota.bytesOf(commit.takeUncountedEvents(commit.nextSeq()));
    commit.end();
    log.append(List.of(commit.addition()));
    counters.store(List.of(commit));
  }
}
