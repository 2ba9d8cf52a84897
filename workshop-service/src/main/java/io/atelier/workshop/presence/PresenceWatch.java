package io.atelier.workshop.presence;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.database.Transactions;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicInteger;

/** Forgets dead nodes, and keeps the cluster's counts for the metrics. */
@Singleton
final class PresenceWatch {
  /**
   * After an outage every lease has run out, so the living nodes get this many rounds to report.
   */
  private static final int GRACE_ROUNDS = 4;

  private static final OnlinePeople.Stats UNKNOWN = new OnlinePeople.Stats(0, 0, 0, 0);

  private final Transactions transactions;
  private final NodeVisits nodeVisits;
  private final OnlinePeople onlinePeople;
  private final AtomicInteger goodRounds = new AtomicInteger();
  private volatile OnlinePeople.Stats stats = UNKNOWN;

  PresenceWatch(
      Transactions transactions,
      NodeVisits nodeVisits,
      OnlinePeople onlinePeople,
      MeterRegistry meters) {
    this.transactions = transactions;
    this.nodeVisits = nodeVisits;
    this.onlinePeople = onlinePeople;
    meters.gauge("atelier.cluster.connections", this, watch -> watch.stats.connections());
    meters.gauge("atelier.cluster.people", this, watch -> watch.stats.people());
    meters.gauge("atelier.cluster.rooms", this, watch -> watch.stats.rooms());
    meters.gauge("atelier.cluster.nodes", this, watch -> watch.stats.nodes());
  }

  @Scheduled(every = "2s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void round() {
    try {
      if (goodRounds.get() >= GRACE_ROUNDS) {
        transactions.run(nodeVisits::forgetSilentNodes);
      }
      stats = transactions.call(onlinePeople::stats);
      goodRounds.updateAndGet(rounds -> Math.min(rounds + 1, GRACE_ROUNDS));
    } catch (Refusal databaseAway) {
      goodRounds.set(0);
    }
  }
}
