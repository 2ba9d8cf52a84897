package io.atelier.workshop.core.commit;

import io.atelier.protocol.internal.LoggedEvent;
import io.atelier.workshop.core.room.Participant;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Supplier;

/**
 * Holds what a person does in a workshop to the quotas. Every command and every route of {@link
 * Writes} comes through here. The counters are on rows that the commit has read under the
 * workshop's lock, so they are exact across replicas.
 */
@Singleton
public final class Quotas {
  private final StorageQuota storage;
  private final FanOutQuota fanOut;

  Quotas(StorageQuota storage, FanOutQuota fanOut) {
    this.storage = storage;
    this.fanOut = fanOut;
  }

  /**
   * Runs the change and counts it, unless a quota is used up. Its size is known only afterwards,
   * when it may no longer be refused, so the last change can go over a quota.
   */
  public <T> T charge(Commit commit, Participant sender, Cost cost, Supplier<T> change) {
    storage.require(commit.workshop(), sender, cost);
    fanOut.require(commit, sender, cost);
    long firstSeq = commit.nextSeq();
    T result = change.get();

    StorageQuota.addUnsent(commit.workshop(), commit.takeUncountedEvents(firstSeq));
    List<LoggedEvent> events = commit.takeUncountedEvents(commit.nextSeq());
    StorageQuota.add(commit.workshop(), sender, cost, events);
    fanOut.add(commit, sender, cost, events);
    return result;
  }
}
