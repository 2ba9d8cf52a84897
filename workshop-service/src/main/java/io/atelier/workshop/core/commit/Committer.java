package io.atelier.workshop.core.commit;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.database.ChangeTracker;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.log.EventLog;
import io.atelier.workshop.core.log.EventPublisher;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.room.Workshops;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jboss.logging.Logger;

/** Does a batch of changes in one transaction, then publishes their events and answers them. */
@Singleton
final class Committer {
  private static final Logger LOG = Logger.getLogger(Committer.class);

  private final Transactions transactions;
  private final Workshops workshops;
  private final Participants participants;
  private final EventLog log;
  private final Counters counters;
  private final EventPublisher publisher;
  private final Event<ViewsChanged> viewsChanged;
  private final ChangeTracker tracker;
  private final Counter lateRefusals;
  private final Clock clock;

  Committer(
      Transactions transactions,
      Workshops workshops,
      Participants participants,
      EventLog log,
      Counters counters,
      EventPublisher publisher,
      Event<ViewsChanged> viewsChanged,
      ChangeTracker tracker,
      MeterRegistry meters,
      Clock clock) {
    this.transactions = transactions;
    this.workshops = workshops;
    this.participants = participants;
    this.log = log;
    this.counters = counters;
    this.publisher = publisher;
    this.viewsChanged = viewsChanged;
    this.tracker = tracker;
    lateRefusals = meters.counter("atelier.commit.late.refusals");
    this.clock = clock;
  }

  /** Answers every change, whatever happens. */
  void commit(UUID workshopId, List<PendingChange<?>> batch) {
    Commit commit;
    try {
      commit = transactions.call(() -> applyAll(workshopId, batch));
    } catch (Refusal refusal) {
      batch.forEach(pending -> pending.answer.completeExceptionally(refusal));
      return;
    } catch (RuntimeException fault) {
      isolate(workshopId, batch, fault);
      return;
    }
    publish(List.of(commit));
    batch.forEach(PendingChange::committed);
  }

  /** See {@link GroupCommit#submitJointly}. */
  <T> Map<UUID, T> commitJointly(Set<UUID> workshopIds, JointChange<T> change) {
    List<Commit> commits = new ArrayList<>();
    Map<UUID, T> results;
    try {
      results =
          transactions.call(
              () -> {
                List<Workshop> locked = workshops.lockFree(workshopIds);
                Instant now = clock.instant();
                locked.forEach(
                    workshop -> commits.add(new Commit(workshop, now, participants, tracker)));
                Map<UUID, T> applied = change.apply(commits);
                store(commits);
                return applied;
              });
    } catch (Refusal refusal) {
      throw refusal;
    } catch (RuntimeException fault) {
      LOG.debug("A joint commit failed, so its workshops will each have their own", fault);
      return Map.of();
    }
    publish(commits);
    return results;
  }

  private void publish(List<Commit> commits) {
    publisher.publish(commits.stream().filter(Commit::hasNews).map(Commit::entry).toList());
  }

  /** Nothing was stored, so each change gets a transaction of its own and only the faulty fails. */
  private void isolate(UUID workshopId, List<PendingChange<?>> batch, RuntimeException fault) {
    if (batch.size() > 1) {
      batch.forEach(pending -> commit(workshopId, List.of(pending)));
      return;
    }
    PendingChange<?> pending = batch.get(0);
    // Of a change that stands for several commands, only one was refused: its sender splits it.
    if (fault instanceof LateRefusal late && pending.weight == 1) {
      lateRefusals.increment();
      LOG.warnf(late, "A change to workshop %s was rolled back", workshopId);
      pending.answer.completeExceptionally(late.refusal);
      return;
    }
    if (!(fault instanceof LateRefusal)) {
      LOG.errorf(fault, "A change to workshop %s failed", workshopId);
    }
    pending.answer.completeExceptionally(new Refusal(new CommitReasons.ChangeFailed()));
  }

  private Commit applyAll(UUID workshopId, List<PendingChange<?>> batch) {
    Workshop workshop =
        workshops
            .findByIdOptional(workshopId, LockModeType.PESSIMISTIC_WRITE)
            .orElseThrow(Workshops::notFound);
    Commit commit = new Commit(workshop, clock.instant(), participants, tracker);
    batch.forEach(pending -> pending.apply(commit));
    store(List.of(commit));
    return commit;
  }

  private void store(List<Commit> commits) {
    commits.forEach(Commit::end);
    log.append(commits.stream().filter(Commit::hasNews).map(Commit::addition).toList());
    counters.store(commits);
    for (Commit commit : commits) {
      if (commit.deleted()) {
        workshops.erase(commit.workshop());
      } else if (!commit.events().isEmpty()) {
        log.deleteText(commit.workshop().id, commit.deletions());
        if (commit.events().stream().anyMatch(event -> !event.viewChanges().isEmpty())) {
          viewsChanged.fire(new ViewsChanged(commit));
        }
      }
    }
  }
}
