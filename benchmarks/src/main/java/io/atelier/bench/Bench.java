package io.atelier.bench;

import static java.util.Objects.requireNonNull;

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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Runs the workloads that are named, and prints their figures. */
public final class Bench {
  private Bench() {}

  public static void main(String[] arguments) throws IOException {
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

    List<String> names = new ArrayList<>(List.of(arguments));
    int repeats = 3;
    if (names.size() >= 2 && names.get(0).equals("--repeats") && names.get(1).matches("[1-9]")) {
      repeats = Integer.parseInt(names.get(1));
      names.subList(0, 2).clear();
    }
    if (!workloads.keySet().containsAll(names)) {
      System.err.println(
          "Usage: scripts/bench [--repeats 1-9] [" + String.join("] [", workloads.keySet()) + "]");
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
}
