package io.atelier.realtime.hub;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.internal.Signal;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntSupplier;

/**
 * Merges a room's signals and lets them out at a pace that suits its size. A quiet room's first
 * goes at once. Control loop only.
 */
final class SignalCoalescer {
  private static final long SUMS_PAUSE_MS = 250;
  private static final long SHORTEST_PAUSE_MS = 50;

  /** Keeps one kind of signal to about a third of a core, the gateway included, in any room. */
  private static final int WRITES_PER_MS = 8;

  private final LoopExecutor control;
  private final IntSupplier subscribers;
  private final Consumer<Signal> send;

  /** The kinds that are pausing, each with what has come since it was last sent. */
  private final Map<Signal.Kind, Optional<Signal>> held = new HashMap<>();

  SignalCoalescer(LoopExecutor control, IntSupplier subscribers, Consumer<Signal> send) {
    this.control = control;
    this.subscribers = subscribers;
    this.send = send;
  }

  void offer(Signal signal) {
    Optional<Signal> earlier = held.get(signal.kind());
    if (earlier == null) {
      sendAndPause(signal);
    } else {
      held.put(signal.kind(), Optional.of(earlier.map(it -> it.followedBy(signal)).orElse(signal)));
    }
  }

  private void sendAndPause(Signal signal) {
    send.accept(signal);
    held.put(signal.kind(), Optional.empty());
    long pauseMs =
        Math.max(
            signal.payload() == null ? SUMS_PAUSE_MS : SHORTEST_PAUSE_MS,
            subscribers.getAsInt() / WRITES_PER_MS);
    control.after(
        Duration.ofMillis(pauseMs),
        () -> requireNonNull(held.remove(signal.kind())).ifPresent(this::sendAndPause));
  }
}
