package io.atelier.realtime.hub;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the snapshots that a node has given out and that their sockets have not yet taken. One
 * room may have an eighth of it, which also keeps short the writing that the room can queue on an
 * event loop at once. Control loop only, but for {@link Lease}.
 */
public final class SnapshotBudget {
  /** A frame this small is covered by the bound on its socket's queue. */
  private static final int FREE_BYTES = 16 << 10;

  private static final int SHARES = 8;

  /** How long a reader may hold its snapshot's memory while others in its room wait for it. */
  private static final long HELD_AT_MOST_MS = 5_000;

  private final LoopExecutor control;
  private final long maxBytes;

  /** Volatile only because the gauge reads it. */
  private volatile long usedBytes;

  public SnapshotBudget(LoopExecutor control, long maxBytes) {
    this.control = control;
    this.maxBytes = maxBytes;
  }

  public long usedBytes() {
    return usedBytes;
  }

  /** One room's part of the budget. */
  final class Share {
    private final Runnable onReleased;

    /** The oldest comes first. */
    private final Set<Lease> leases = new LinkedHashSet<>();

    private long bytes;

    Share(Runnable onReleased) {
      this.onReleased = onReleased;
    }

    /** Null if the room must wait for a release. A room that holds nothing never waits. */
    @Nullable Lease tryTake(int wanted) {
      if (wanted <= FREE_BYTES) {
        return new Lease(this, 0, 0);
      }
      if (bytes > 0 && (bytes + wanted > maxBytes / SHARES || usedBytes + wanted > maxBytes)) {
        return null;
      }
      Lease lease = new Lease(this, wanted, control.nowMs());
      leases.add(lease);
      count(wanted);
      return lease;
    }

    /** Takes the memory back from readers that have had it for too long. */
    void revokeOverdue() {
      long dueMs = control.nowMs() - HELD_AT_MOST_MS;
      for (Lease lease : leases.stream().takeWhile(it -> it.takenAtMs < dueMs).toList()) {
        lease.onRevoked.run();
        release(lease);
      }
    }

    private void release(Lease lease) {
      if (leases.remove(lease)) {
        count(-lease.bytes);
        onReleased.run();
      }
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // One thread writes it.
    private void count(int change) {
      bytes += change;
      usedBytes += change;
    }
  }

  /** The memory of one snapshot. Its methods are safe on any thread. */
  public final class Lease {
    private final Share share;
    private final int bytes;
    private final long takenAtMs;
    private volatile Runnable onRevoked = () -> {};

    private Lease(Share share, int bytes, long takenAtMs) {
      this.share = share;
      this.bytes = bytes;
      this.takenAtMs = takenAtMs;
    }

    /** Call it once the snapshot has been written, or never will be. A second call does nothing. */
    public void release() {
      if (bytes > 0) {
        control.execute(() -> share.release(this));
      }
    }

    /** The task runs on the control loop, and must drop the socket that has the snapshot queued. */
    void onRevoked(Runnable task) {
      onRevoked = task;
    }
  }
}
