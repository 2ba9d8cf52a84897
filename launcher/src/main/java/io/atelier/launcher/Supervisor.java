package io.atelier.launcher;

import io.atelier.launcher.process.ChildServer;
import io.atelier.launcher.process.LaunchFailure;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Starts again any child that dies. One thread runs it and owns all its state. */
final class Supervisor {
  private static final Duration TICK = Duration.ofMillis(100);

  // Not at once: Ctrl-C reaches the children a moment before the launcher knows of it.
  private static final Duration FIRST_DELAY = Duration.ofMillis(300);
  private static final Duration LONGEST_DELAY = Duration.ofSeconds(5);

  private final List<SupervisedChild> supervised;
  private final Consumer<ChildServer> launch;
  private final Consumer<String> progress;

  Supervisor(
      List<? extends ChildServer> children,
      Consumer<ChildServer> launch,
      Consumer<String> progress) {
    this.supervised = children.stream().map(SupervisedChild::new).toList();
    this.launch = launch;
    this.progress = progress;
  }

  void runUntil(BooleanSupplier closing) {
    while (!closing.getAsBoolean()) {
      tick(System.nanoTime());
      LockSupport.parkNanos(TICK.toNanos());
    }
  }

  void tick(long nowNs) {
    supervised.forEach(child -> child.tick(nowNs));
  }

  private enum State {
    SERVING,
    WAITING,
    STARTING
  }

  private final class SupervisedChild {
    private final ChildServer child;
    private State state = State.SERVING;
    private Duration delay = FIRST_DELAY;
    private long restartAtNs;

    SupervisedChild(ChildServer child) {
      this.child = child;
    }

    void tick(long nowNs) {
      if (state == State.WAITING) {
        if (nowNs - restartAtNs >= 0) {
          restart();
        }
      } else if (!child.isAlive()) {
        // Only a child that fails to start is made to wait longer and longer.
        delay =
            state == State.SERVING
                ? FIRST_DELAY
                : Collections.min(List.of(delay.multipliedBy(2), LONGEST_DELAY));
        restartAtNs = nowNs + delay.toNanos();
        state = State.WAITING;
      } else if (state == State.STARTING && child.isReady()) {
        progress.accept(child.name() + " is back");
        state = State.SERVING;
      }
    }

    private void restart() {
      state = State.STARTING;
      try {
        launch.accept(child);
        progress.accept(child.name() + " stopped and is starting again; see " + child.logFile());
      } catch (LaunchFailure e) {
        progress.accept(String.valueOf(e.getMessage()));
      }
    }
  }
}
