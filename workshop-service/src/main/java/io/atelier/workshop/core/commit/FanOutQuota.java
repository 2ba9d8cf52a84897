package io.atelier.workshop.core.commit;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.LoggedEvent;
import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.core.room.Workshop;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;

/**
 * Bounds the bytes of a room's messages times their readers, in each second. A message takes the
 * time that it would need at the quota's rate, and the backlog is how far those times reach ahead
 * of now. Staff have a backlog of their own, so attendees cannot hold them up.
 */
@Singleton
final class FanOutQuota {
  /** Nothing more is taken beyond this backlog, a group's or one attendee's. */
  private static final Duration FULL = Duration.ofSeconds(10);

  /** Beyond this, the rest is kept for short messages from attendees without a backlog. */
  private static final Duration BUSY = Duration.ofSeconds(5);

  private static final Duration SHORT_MESSAGE = Duration.ofMillis(50);

  /** An attendee has this fraction of the rate, so it takes so many to make a room busy. */
  private static final int SHARES = 20;

  /** The same in a busy room, where it takes so many to fill it. */
  private static final int SHARES_WHILE_BUSY = 500;

  private final double nanosPerByte;
  private final Counter refusals;

  FanOutQuota(Settings settings, MeterRegistry meters) {
    nanosPerByte = 1e9 / Math.max(1, settings.quotas().fanOutPerSecond().asLongValue());
    refusals = meters.counter("atelier.limit.refusals", "limit", "fan_out");
  }

  void require(Commit commit, Participant sender, Cost cost) {
    if (cost.readers() == 0) {
      return;
    }
    Duration wait =
        cost.countsAsStaff(sender)
            ? backlog(commit, commit.workshop().staffFanOutPaidUntil).minus(FULL)
            : attendeesWait(commit, sender, cost);
    if (wait.compareTo(Duration.ZERO) > 0) {
      refusals.increment();
      throw new Refusal(new CommitReasons.ChatBusy(wait.toSeconds() + 1), wait.plusMillis(1));
    }
  }

  private Duration attendeesWait(Commit commit, Participant sender, Cost cost) {
    Duration room = backlog(commit, commit.workshop().attendeeFanOutPaidUntil);
    Duration own = backlog(commit, sender.fanOutPaidUntil);
    Duration whileBusy = room.minus(BUSY);
    if (timeOf(cost.bytes(), cost).compareTo(SHORT_MESSAGE) <= 0) {
      whileBusy = Collections.min(List.of(whileBusy, own));
    }
    return Collections.max(List.of(room.minus(FULL), own.minus(FULL), whileBusy));
  }

  void add(Commit commit, Participant sender, Cost cost, List<LoggedEvent> events) {
    if (cost.readers() == 0) {
      return;
    }
    Workshop workshop = commit.workshop();
    Duration time =
        timeOf(
            events.stream().mapToLong(event -> event.frame().getBytes(UTF_8).length).sum(), cost);
    if (cost.countsAsStaff(sender)) {
      workshop.staffFanOutPaidUntil = later(commit, workshop.staffFanOutPaidUntil, time);
      return;
    }
    boolean busy = backlog(commit, workshop.attendeeFanOutPaidUntil).compareTo(BUSY) > 0;
    workshop.attendeeFanOutPaidUntil = later(commit, workshop.attendeeFanOutPaidUntil, time);
    sender.fanOutPaidUntil =
        later(commit, sender.fanOutPaidUntil, time.multipliedBy(busy ? SHARES_WHILE_BUSY : SHARES));
  }

  private Duration timeOf(long bytes, Cost cost) {
    return Duration.ofNanos((long) (nanosPerByte * bytes * cost.readers()));
  }

  private static Duration backlog(Commit commit, Instant paidUntil) {
    return paidUntil.isAfter(commit.now())
        ? Duration.between(commit.now(), paidUntil)
        : Duration.ZERO;
  }

  private static Instant later(Commit commit, Instant paidUntil, Duration time) {
    return commit.now().plus(backlog(commit, paidUntil)).plus(time);
  }
}
