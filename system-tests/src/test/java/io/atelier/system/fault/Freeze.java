package io.atelier.system.fault;

import io.atelier.launcher.process.ChildServer;
import io.atelier.launcher.process.Processes;
import java.util.List;
import java.util.stream.Stream;

/** Halts processes as a long collection or a stalled disk would: open connections, and silence. */
final class Freeze {
  private Freeze() {}

  static void during(List<? extends ChildServer> children, Runnable action) {
    List<ProcessHandle> processes =
        children.stream()
            .filter(ChildServer::isAlive)
            .flatMap(child -> ProcessHandle.of(child.pid()).stream())
            .flatMap(process -> Stream.concat(Stream.of(process), process.descendants()))
            .toList();
    processes.forEach(process -> Processes.signal("STOP", process.pid()));
    try {
      action.run();
    } finally {
      processes.forEach(process -> Processes.signal("CONT", process.pid()));
    }
  }
}
