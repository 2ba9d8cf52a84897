package io.atelier.bench.server;

import io.atelier.launcher.process.PrivateFiles;
import io.atelier.launcher.process.Processes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cores, and what processes use of the machine. */
public final class Machine {
  public static final Path ROOT = Path.of(System.getProperty("atelier.home", "."));
  public static final Path OUTPUT = ROOT.resolve("target/bench");

  static final String SERVER_CORE = "0";
  private static final String GENERATOR_CORE = "1";
  static final String BOTH_CORES = "0,1";

  /** Linux counts time in /proc in hundredths of a second. */
  private static final double TICKS_PER_SECOND = 100;

  private Machine() {}

  /** The load generator gets a core of its own, unless the server has both. */
  static void pinGenerator(String serverCores) {
    pin(
        ProcessHandle.current().pid(),
        serverCores.equals(BOTH_CORES) ? BOTH_CORES : GENERATOR_CORE);
  }

  static void pin(long pid, String cores) {
    run("taskset", "-a", "-c", "-p", cores, Long.toString(pid));
  }

  /** Or what a build and a new database left unwritten would stall a commit half a minute later. */
  public static void flushDisks() {
    run("sync");
  }

  /** Runs a class of the benchmarks in a process of its own, with its output in that file. */
  public static Process startJava(Path output, Class<?> main, Object... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    try {
      return new ProcessBuilder(command)
          .redirectError(ProcessBuilder.Redirect.INHERIT)
          .redirectOutput(output.toFile())
          .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void run(String... command) {
    try {
      Processes.run(new ProcessBuilder(command), "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Of these processes and all beneath them, ended ones too, in user and kernel mode. */
  public static double cpuSeconds(List<ProcessHandle> roots) {
    return withDescendants(roots).mapToDouble(process -> stat(process, 14, 15, 16, 17)).sum()
        / TICKS_PER_SECOND;
  }

  /** Of the load generator's process, with its collector and compiler. */
  public static double ownCpuSeconds() {
    return stat(ProcessHandle.current(), 14, 15) / TICKS_PER_SECOND;
  }

  public static double residentKib(List<ProcessHandle> roots) {
    return withDescendants(roots).mapToDouble(process -> stat(process, 24) * 4).sum();
  }

  /** The load generator's own thread, without the time in which it waits. */
  public static double generatorSeconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }

  static Path emptyFolder(String name) {
    try {
      PrivateFiles.deleteTree(OUTPUT.resolve(name));
      return Files.createDirectories(OUTPUT.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** With its output in the folder's {@code output.log}. */
  static Process start(
      String cores, Path folder, Map<String, String> environment, Object... command) {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(Stream.of("taskset", "-c", cores), Stream.of(command))
                .map(Object::toString)
                .toList());
    builder.environment().putAll(environment);
    try {
      return builder
          .directory(folder.toFile())
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.appendTo(folder.resolve("output.log").toFile()))
          .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void await(String what, Process server, BooleanSupplier done) {
    long endNs = System.nanoTime() + Duration.ofMinutes(3).toNanos();
    while (!done.getAsBoolean()) {
      if (!server.isAlive() || System.nanoTime() > endNs) {
        throw new IllegalStateException(what + " did not start: see the logs in " + OUTPUT);
      }
      LockSupport.parkNanos(100_000_000);
    }
  }

  public static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Stream<ProcessHandle> withDescendants(List<ProcessHandle> roots) {
    return roots.stream().flatMap(root -> Stream.concat(Stream.of(root), root.descendants()));
  }

  /** The sum of these fields, by their numbers in proc(5). */
  private static double stat(ProcessHandle process, int... fields) {
    try {
      String line = Files.readString(Path.of("/proc/" + process.pid() + "/stat"));
      String[] values = line.substring(line.lastIndexOf(')') + 2).split(" ", -1);
      return IntStream.of(fields).mapToDouble(field -> Double.parseDouble(values[field - 3])).sum();
    } catch (IOException ended) {
      return 0;
    }
  }
}
