package io.atelier.launcher;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.atelier.launcher.process.LaunchFailure;
import io.atelier.launcher.process.Ports;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/**
 * What the command line asks for.
 *
 * @param port the first gateway's; further gateways take the next ones
 * @param managementPort the first gateway's; the other services take the next ones, in the order of
 *     {@link ServiceKind}. Without it, each takes a free one.
 * @param restored whether the data folder has just been put back from a backup
 * @param demo whether to add a prepared workshop
 */
public record Options(
    int port,
    String host,
    Path data,
    int gateways,
    int workshops,
    int realtimes,
    OptionalInt managementPort,
    boolean restored,
    boolean demo) {
  static final int MAX_PORT = 65_535;
  private static final int MAX_REPLICAS = 16;
  private static final Set<String> FLAGS = Set.of("--restored", "--demo");

  public Options(int port, String host, Path data, int gateways, int workshops, int realtimes) {
    this(port, host, data, gateways, workshops, realtimes, OptionalInt.empty(), false, false);
  }

  int services() {
    return gateways + workshops + realtimes;
  }

  /** Takes {@code --name value} and {@code --name=value}. Of two alike, the later one holds. */
  static Options parse(List<String> arguments) {
    Map<String, String> values =
        new HashMap<>(
            Map.of(
                "--port",
                "8080",
                "--management-port",
                "",
                "--host",
                Ports.LOOPBACK,
                "--data",
                "data",
                "--gateways",
                "1",
                "--workshops",
                "1",
                "--realtimes",
                "1"));
    Deque<String> rest = new ArrayDeque<>(arguments);
    Set<String> flags = new HashSet<>();
    while (!rest.isEmpty()) {
      String[] parts = rest.remove().split("=", 2);
      String name = parts[0];
      if (FLAGS.contains(name)) {
        if (parts.length == 2) {
          throw new LaunchFailure("Give " + name + " no value: see --help.");
        }
        flags.add(name);
        continue;
      }
      if (!values.containsKey(name)) {
        throw new LaunchFailure("There is no option " + name + ": see --help.");
      }
      String value = parts.length == 2 ? parts[1] : requireNonNullElse(rest.poll(), "");
      if (value.isBlank() || value.startsWith("--")) {
        throw new LaunchFailure("Give " + name + " a value: see --help.");
      }
      values.put(name, value);
    }
    int gateways = number(values, "--gateways", MAX_REPLICAS);
    int workshops = number(values, "--workshops", MAX_REPLICAS);
    int realtimes = number(values, "--realtimes", MAX_REPLICAS);
    int lastManagementPort = MAX_PORT - gateways - workshops - realtimes + 1;
    return new Options(
        number(values, "--port", MAX_PORT - gateways + 1),
        requireNonNull(values.get("--host")),
        path(requireNonNull(values.get("--data"))),
        gateways,
        workshops,
        realtimes,
        "".equals(values.get("--management-port"))
            ? OptionalInt.empty()
            : OptionalInt.of(number(values, "--management-port", lastManagementPort)),
        flags.contains("--restored"),
        flags.contains("--demo"));
  }

  private static int number(Map<String, String> values, String name, int max) {
    String text = requireNonNull(values.get(name));
    int number = text.matches("[0-9]{1,5}") ? Integer.parseInt(text) : 0;
    if (number < 1 || number > max) {
      throw new LaunchFailure("Give " + name + " a number from 1 to " + max + ".");
    }
    return number;
  }

  private static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new LaunchFailure(
          "Java cannot spell the data folder's name in this locale: set LC_ALL=C.UTF-8.", e);
    }
  }
}
