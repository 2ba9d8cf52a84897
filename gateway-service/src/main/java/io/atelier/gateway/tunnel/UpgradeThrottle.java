package io.atelier.gateway.tunnel;

import io.atelier.gateway.http.Limit;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.share.RetrySchedule;
import io.atelier.protocol.share.SummaryLog;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * Lets only a few upgrades at a time into a room for which a node has just refused one as
 * overloaded. The others are refused here, before their token is looked up and a node is dialled,
 * which would cost several times more. Thread-safe.
 */
@Singleton
public final class UpgradeThrottle {
  /** Enough to keep a node's admissions busy. */
  static final int MAX_IN_PROGRESS = 32;

  static final long LASTS_MS = 3_000;
  private static final long RETRY_GAP_MS = 10;
  private static final String LIMIT = "room_upgrades";

  private static final class Room {
    final RetrySchedule retries = new RetrySchedule();
    int inProgress;
    long untilMs;
  }

  /** Only a node's refusal adds an entry, and each addition drops those that have run out. */
  private final Map<String, Room> throttled = new HashMap<>();

  private final SummaryLog log = new SummaryLog();
  private final Counter refusals;
  private final LongSupplier clockMs;

  @Inject
  UpgradeThrottle(MeterRegistry meters) {
    this(meters, () -> TimeUnit.NANOSECONDS.toMillis(System.nanoTime()));
  }

  UpgradeThrottle(MeterRegistry meters, LongSupplier clockMs) {
    this.clockMs = clockMs;
    refusals = Limit.refusals(LIMIT, meters);
  }

  /** Refuses the upgrade, or returns the action to run once when it has finished. */
  public synchronized Runnable admit(String share) {
    Room room = throttled.get(share);
    long nowMs = clockMs.getAsLong();
    if (room == null || room.untilMs <= nowMs) {
      return () -> {};
    }
    if (room.inProgress >= MAX_IN_PROGRESS) {
      refusals.increment();
      log.refusedAt(LIMIT);
      throw new Refusal(new Reasons.ServerBusy(), room.retries.next(nowMs, RETRY_GAP_MS));
    }
    room.inProgress++;
    return () -> finished(room);
  }

  synchronized void refusedByNode(String share) {
    long nowMs = clockMs.getAsLong();
    if (!throttled.containsKey(share)) {
      throttled.values().removeIf(room -> room.untilMs <= nowMs);
    }
    throttled.computeIfAbsent(share, first -> new Room()).untilMs = nowMs + LASTS_MS;
  }

  private synchronized void finished(Room room) {
    room.inProgress--;
  }
}
