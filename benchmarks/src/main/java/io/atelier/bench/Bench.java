package io.atelier.bench;

import static java.util.Objects.requireNonNull;

import io.atelier.bench.classroom.Classroom;
import io.atelier.bench.classroom.Row;
import io.atelier.bench.server.Machine;
import io.atelier.bench.workload.Keynote;
import io.atelier.bench.workload.ManyRooms;
import io.atelier.bench.workload.Memory;
import io.atelier.bench.workload.OneRoom;
import io.atelier.bench.workload.Results;
import io.atelier.bench.workload.Scaling;
import io.atelier.launcher.process.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Runs the workloads that are named, and prints their figures. */
public final class Bench {
  private Bench() {}

  public static void main(String[] arguments) throws IOException {
    List<String> names = new ArrayList<>(List.of(arguments));
    int repeats;
    Classroom.Options classroom;
    try {
      repeats = takeNumber(names, "--repeats", 1, 9, 3);
      classroom =
          new Classroom.Options(
              takeNumber(names, "--people", 100, 3_000, 3_000),
              takeNumber(names, "--arrivals", 50, 1_000, 200),
              take(names, "--rows").map(Row::named).orElse(EnumSet.allOf(Row.class)));
    } catch (IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(2);
      return;
    }

    Map<String, Consumer<Results>> workloads = new LinkedHashMap<>();
    workloads.put("capacity", OneRoom::capacity);
    workloads.put("gateway", OneRoom::gateway);
    workloads.put("quiet", OneRoom::quiet);
    workloads.put("compression", OneRoom::compression);
    workloads.put("memory", Memory::idle);
    workloads.put("churn", Memory::churn);
    workloads.put("keynote", Keynote::run);
    workloads.put("rooms", ManyRooms::run);
    workloads.put("targeted", Scaling::targeted);
    workloads.put("log", Scaling::longLog);
    workloads.put("classroom", results -> Classroom.run(classroom, results));

    if (!workloads.keySet().containsAll(names)) {
      System.err.println(
          "Usage: scripts/bench [--repeats N] [--people N] [--arrivals N] [--rows ROW,...] ["
              + String.join("] [", workloads.keySet())
              + "]");
      System.exit(2);
    }
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(() -> ProcessHandle.current().children().forEach(Processes::killTree)));
    Path file = Files.createDirectories(Machine.OUTPUT).resolve("results.md");
    StringBuilder all = new StringBuilder();
    for (String name : names.isEmpty() ? workloads.keySet() : names) {
      System.out.println("==> " + name);
      Results results = new Results(repeats);
      requireNonNull(workloads.get(name)).accept(results);
      all.append("\n## ").append(name).append("\n\n").append(results.table());
      Files.writeString(file, all);
    }
    System.out.println(all + "\nThis is also in " + file);
    System.exit(0);
  }

  private static int takeNumber(
      List<String> arguments, String option, int least, int most, int usual) {
    String value = take(arguments, option).orElse(Integer.toString(usual));
    int number = value.matches("\\d{1,9}") ? Integer.parseInt(value) : -1;
    if (number < least || number > most) {
      throw new IllegalArgumentException(
          option + " takes a number from " + least + " to " + most + ".");
    }
    return number;
  }

  /** Removes an option and its value. */
  private static Optional<String> take(List<String> arguments, String option) {
    int at = arguments.indexOf(option);
    if (at < 0 || at == arguments.size() - 1) {
      return Optional.empty();
    }
    arguments.remove(at);
    return Optional.of(arguments.remove(at));
  }
}
