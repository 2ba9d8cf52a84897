package io.atelier.realtime.limit;

import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.realtime.runtime.Settings;
import io.atelier.realtime.socket.Command;
import io.atelier.realtime.socket.CommandStep;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/** Sheds commands when one socket, or the whole node, has too many that await their answer. */
@Singleton
@Priority(1000)
final class CommandsInFlight implements CommandStep {
  /** What a command in flight holds besides its text, so that tiny ones are bounded too. */
  private static final int OVERHEAD_BYTES = 512;

  private static final Duration RETRY_AFTER = Duration.ofMillis(250);

  private final int maxPerSocket;
  private final long maxBytes;
  private final AtomicLong heldBytes = new AtomicLong();
  private final Counter socketRefusals;
  private final Counter nodeRefusals;

  CommandsInFlight(Settings settings, MeterRegistry registry) {
    maxPerSocket = settings.limits().commandsInFlight();
    maxBytes = settings.limits().commandMemory().asLongValue();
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
    if (heldBytes.addAndGet(bytes) > maxBytes) {
      heldBytes.addAndGet(-bytes);
      nodeRefusals.increment();
      throw new Refusal(new Reasons.NodeBusy());
    }
    command.onAnswer(answer -> heldBytes.addAndGet(-bytes));
  }
}
