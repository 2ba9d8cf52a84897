package io.atelier.workshop.core.command;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.room.Participant;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;

/**
 * Limits commands by person. The state is in the participant's row, under the workshop's lock, so
 * it is exact however many sockets, nodes and replicas the person uses.
 */
@Singleton
@Priority(300)
final class RateLimitStep implements CommandStep {
  private final Rate attendees;
  private final Rate staff;
  private final Counter refusals;

  private record Rate(Duration interval, int burst) {
    Rate(int perSecond, int burst) {
      this(Duration.ofSeconds(1).dividedBy(perSecond), burst);
    }
  }

  RateLimitStep(Settings settings, MeterRegistry meters) {
    Settings.Limits limits = settings.limits();
    attendees = new Rate(limits.attendeeCommandsPerSecond(), limits.attendeeCommandBurst());
    staff = new Rate(limits.staffCommandsPerSecond(), limits.staffCommandBurst());
    refusals = meters.counter("atelier.limit.refusals", "limit", "commands_per_second");
  }

  @Override
  public void before(Commit commit, Participant sender, CommandHandler<?> handler) {
    Rate rate = sender.role.isStaff() ? staff : attendees;
    Instant now = commit.now();
    Instant paidUntil =
        Collections.max(List.of(sender.commandsPaidUntil, now)).plus(rate.interval());
    Instant furthest = now.plus(rate.interval().multipliedBy(rate.burst()));
    if (paidUntil.isAfter(furthest)) {
      refusals.increment();
      throw new Refusal(
          new CommandReasons.SendingTooQuickly(),
          Duration.between(furthest, paidUntil).plusMillis(1));
    }
    sender.commandsPaidUntil = paidUntil;
  }
}
