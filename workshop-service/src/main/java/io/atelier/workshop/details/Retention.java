package io.atelier.workshop.details;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.room.Workshops;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Deletes the workshops that have been over for longer than the operator keeps them. */
@Singleton
final class Retention {
  private static final int MAX_A_SWEEP = 500;

  private final Transactions transactions;
  private final Workshops workshops;
  private final Optional<Integer> days;

  Retention(Transactions transactions, Workshops workshops, Settings settings) {
    this.transactions = transactions;
    this.workshops = workshops;
    days = settings.retentionDays();
  }

  @Scheduled(every = "1h", delayed = "5m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void sweep() {
    try {
      int deleted = 0;
      while (days.isPresent() && deleted < MAX_A_SWEEP && transactions.call(this::deleteOne)) {
        deleted++;
      }
    } catch (Refusal databaseAway) {
      // The probe has logged the outage.
    }
  }

  private boolean deleteOne() {
    Optional<Workshop> expired = workshops.lockOneOverFor(days.orElseThrow());
    expired.ifPresent(workshops::erase);
    return expired.isPresent();
  }
}
