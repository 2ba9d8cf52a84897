package io.atelier.realtime.hub;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.IntSupplier;

/**
 * Gives a room's shares on one lane their turns to write, in the order that they ask. Between turns
 * the lane reads its sockets, so a large room holds up neither its own commands nor other rooms.
 * Only that lane touches it.
 */
final class Rotation {
  private final Lane lane;
  private final int writesPerTurn;

  /** Each does some writing, and says to how many sockets. */
  private final Queue<IntSupplier> waiting = new ArrayDeque<>();

  /** Whether {@link #turn} is due to run, as it is whenever something waits. */
  private boolean turning;

  Rotation(Lane lane, int writesPerTurn) {
    this.lane = lane;
    this.writesPerTurn = writesPerTurn;
  }

  void add(IntSupplier writing) {
    waiting.add(writing);
    if (!turning) {
      turning = true;
      lane.execute(this::turn);
    }
  }

  @SuppressWarnings("ThreadPriorityCheck") // Nothing depends on the yield but speed.
  private void turn() {
    int writes = 0;
    while (writes < writesPerTurn && !waiting.isEmpty()) {
      writes += waiting.remove().getAsInt();
    }
    turning = !waiting.isEmpty();
    if (turning) {
      // Whoever else wants this core is most likely reading what was written, or committing what is
      // next. Writing on would only lengthen their queue.
      Thread.yield();
      // As a timer, since the loop reads its sockets before timers but not between plain tasks.
      lane.after(Duration.ZERO, this::turn);
    }
  }
}
