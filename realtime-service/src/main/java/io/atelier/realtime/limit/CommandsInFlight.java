package io.atelier.realtime.limit;

import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.share.Shares;
import io.atelier.protocol.share.SummaryLog;
import io.atelier.realtime.runtime.Settings;
import io.atelier.realtime.socket.Command;
import io.atelier.realtime.socket.CommandStep;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Sheds commands when one socket, or one room, has too many that await their answer. */
@Singleton
@Priority(1000)
final class CommandsInFlight implements CommandStep {
  /** What a command in flight holds besides its text, so that tiny ones are bounded too. */
  private static final int OVERHEAD_BYTES = 512;

  private static final Duration RETRY_AFTER = Duration.ofMillis(250);

  private final int maxPerSocket;
  private final Shares memory;
  private final SummaryLog log = new SummaryLog();
  private final Counter socketRefusals;
  private final Counter nodeRefusals;

  CommandsInFlight(Settings settings, MeterRegistry registry) {
    maxPerSocket = settings.limits().commandsInFlight();
    memory = new Shares(settings.limits().commandMemory().asLongValue());
    socketRefusals = Limit.COMMANDS_IN_FLIGHT.refusals(registry);
    nodeRefusals = Limit.COMMAND_MEMORY.refusals(registry);
  }

  @Override
  public void apply(Command command) {
    if (command.session().commandsInFlight() >= maxPerSocket) {
      socketRefusals.increment();
      throw new Refusal(new Reasons.TooManyCommandsInFlight(), RETRY_AFTER);
    }
    long bytes = (long) command.sizeBytes() + OVERHEAD_BYTES;
    String workshopId = command.session().workshopId();
    if (!memory.tryAcquire(workshopId, bytes)) {
      log.refusedAt("command_memory");
      nodeRefusals.increment();
      throw new Refusal(new Reasons.NodeBusy());
    }
    command.onAnswer(answer -> memory.release(workshopId, bytes));
  }
}
