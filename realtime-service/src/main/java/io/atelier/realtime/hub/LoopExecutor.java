package io.atelier.realtime.hub;

import java.time.Duration;
import java.util.concurrent.Executor;

/** One thread's queue of tasks. {@link #execute} always queues, even from that thread. */
public interface LoopExecutor extends Executor {
  /** Runs the task on this loop later. Call it from this loop. */
  void after(Duration delay, Runnable task);

  /** A clock that never goes back, with no fixed origin. */
  long nowMs();
}
