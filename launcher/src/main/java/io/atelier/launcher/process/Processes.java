package io.atelier.launcher.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** What {@link ProcessHandle} lacks. */
public final class Processes {
  private static final Duration EXIT_LIMIT = Duration.ofSeconds(5);

  private Processes() {}

  /** Sends a signal by its name, such as {@code INT}; a negative id names a process group. */
  public static void signal(String name, long pid) {
    try {
      run(new ProcessBuilder("sh", "-c", "kill -s " + name + " -- " + pid), "");
    } catch (IOException ignored) {
      // The process has already ended.
    }
  }

  /** Sends SIGKILL to a process and its descendants, and waits a little for them to go. */
  public static void killTree(ProcessHandle root) {
    List<ProcessHandle> tree = Stream.concat(Stream.of(root), root.descendants()).toList();
    tree.forEach(ProcessHandle::destroyForcibly);
    long deadlineNs = System.nanoTime() + EXIT_LIMIT.toNanos();
    while (tree.stream().anyMatch(Processes::isRunning) && System.nanoTime() - deadlineNs < 0) {
      LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
    }
  }

  /** Unlike {@link ProcessHandle#isAlive}, false for a zombie, which has no command line. */
  public static boolean isRunning(ProcessHandle process) {
    return process.isAlive() && process.info().commandLine().isPresent();
  }

  /**
   * The process with this id, if its command line names something in the folder. That tells a
   * process of an earlier run from another that has been given its id since.
   */
  public static Optional<ProcessHandle> workingIn(Path folder, long pid) {
    return ProcessHandle.of(pid)
        .filter(process -> process.info().commandLine().orElse("").contains(folder + "/"));
  }

  /** Runs a short command to its end. A failure carries the command's output. */
  public static void run(ProcessBuilder command, String input) throws IOException {
    Process process = command.redirectErrorStream(true).start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(output.strip());
    }
  }
}
