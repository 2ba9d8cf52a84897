package io.atelier.realtime.hub;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.IntSupplier;

/**
 * Gives a room's shards on one loop their turns to write, in the order that they ask. Between turns
 * the loop reads its sockets, so a large room holds up neither its own commands nor other rooms.
 * Only that loop touches it.
 */
final class WriteScheduler {
  private final LoopExecutor loop;
  private final int writesPerTurn;

  /** Each does some writing, and says to how many sockets. */
  private final Queue<IntSupplier> waiting = new ArrayDeque<>();

  /** Whether {@link #runTurn} is due to run, as it is whenever something waits. */
  private boolean turnScheduled;

  WriteScheduler(LoopExecutor loop, int writesPerTurn) {
    this.loop = loop;
    this.writesPerTurn = writesPerTurn;
  }

  void add(IntSupplier writing) {
    waiting.add(writing);
    if (!turnScheduled) {
      turnScheduled = true;
      loop.execute(this::runTurn);
    }
  }

  @SuppressWarnings("ThreadPriorityCheck") // Nothing depends on the yield but speed.
  private void runTurn() {
    int writes = 0;
    while (writes < writesPerTurn && !waiting.isEmpty()) {
      writes += waiting.remove().getAsInt();
    }
    turnScheduled = !waiting.isEmpty();
    if (turnScheduled) {
      // Whoever else wants this core is most likely reading what was written, or committing what is
      // next. Writing on would only lengthen their queue.
      Thread.yield();
      // As a timer, since the loop reads its sockets before timers but not between plain tasks.
      loop.after(Duration.ZERO, this::runTurn);
    }
  }
}
