package io.atelier.launcher.process;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A server in a child process. It can be stopped and started again, always on the same port. */
public abstract class ChildServer {
  private static final long MAX_LOG_BYTES = 8L << 20;
  private static final Duration START_LIMIT = Duration.ofMinutes(3);
  private static final Duration STOP_LIMIT = Duration.ofSeconds(30);
  private static final Duration PROBE_INTERVAL = Duration.ofMillis(50);

  private final String name;
  private final int port;
  private final BoundedLog log;

  /** The latest run, which may have ended. */
  private volatile @Nullable Run run;

  private record Run(Process process, Thread logCopier) {}

  protected ChildServer(String name, int port, Path logFile) {
    this.name = name;
    this.port = port;
    this.log = new BoundedLog(logFile, MAX_LOG_BYTES);
  }

  /** The word for this sort of child in {@code processes.json}. */
  public abstract String kind();

  /** Whether the server takes requests now. */
  public abstract boolean isReady();

  /** Writes what a run needs and gives its command. */
  protected abstract ProcessBuilder prepare() throws IOException;

  public final String name() {
    return name;
  }

  public final int port() {
    return port;
  }

  public OptionalInt managementPort() {
    return OptionalInt.empty();
  }

  public final Path logFile() {
    return log.file();
  }

  /** The id of the latest run. */
  public final long pid() {
    return requireNonNull(run, "never launched").process().pid();
  }

  public final boolean isAlive() {
    Run latest = run;
    return latest != null && latest.process().isAlive();
  }

  /** Starts the server and waits until it is ready. */
  public void start() {
    launch();
    awaitReady();
  }

  /** Starts the process, unless it is running, and does not wait for it. */
  public final synchronized void launch() {
    if (isAlive()) {
      return;
    }
    try {
      Process process = prepare().redirectErrorStream(true).start();
      process.getOutputStream().close();
      Thread logCopier = new Thread(() -> copyLog(process), name + "-log");
      logCopier.setDaemon(true);
      logCopier.start();
      run = new Run(process, logCopier);
    } catch (IOException e) {
      throw new LaunchFailure("Could not start " + name + ": " + e.getMessage(), e);
    }
  }

  private void copyLog(Process process) {
    try (InputStream output = process.getInputStream()) {
      log.copy(output);
    } catch (IOException ignored) {
      // The pipe is closed under the reader when the process ends.
    }
  }

  /** Throws a {@link LaunchFailure} that quotes the log if the process ends or stays unready. */
  public final void awaitReady() {
    long deadlineNs = System.nanoTime() + START_LIMIT.toNanos();
    while (!isReady()) {
      if (!isAlive()) {
        awaitLog();
        throw failure("stopped while it was starting");
      }
      if (System.nanoTime() - deadlineNs > 0) {
        throw failure("was not ready after " + START_LIMIT.toMinutes() + " minutes");
      }
      LockSupport.parkNanos(PROBE_INTERVAL.toNanos());
    }
  }

  private void awaitLog() {
    try {
      requireNonNull(run).logCopier().join(1_000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private LaunchFailure failure(String what) {
    return new LaunchFailure(
        "%s %s. The end of %s:%n%s".formatted(name, what, log.file(), log.tail(20)));
  }

  /** Asks the server to stop, and does not wait for it. */
  public final void terminate() {
    Run latest = run;
    if (latest != null && latest.process().isAlive()) {
      // Through the handle, since Process.destroy would also close the pipe to the log.
      askToStop(latest.process().toHandle());
    }
  }

  protected void askToStop(ProcessHandle process) {
    process.destroy();
  }

  /** Stops the server in good order, or kills it if that takes too long. Its log is then whole. */
  public final void stop() {
    terminate();
    if (!awaitExit(STOP_LIMIT)) {
      kill();
    }
    if (run != null) {
      awaitLog();
    }
  }

  /** Ends the server as a crash would: SIGKILL to it and to every process that it has forked. */
  public final void kill() {
    Run latest = run;
    if (latest != null && latest.process().isAlive()) {
      Processes.killTree(latest.process().toHandle());
      awaitExit(STOP_LIMIT);
    }
  }

  /** Whether the process had ended within the time. */
  public final boolean awaitExit(Duration limit) {
    Run latest = run;
    try {
      return latest == null || latest.process().waitFor(limit.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
