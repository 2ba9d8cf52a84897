package io.atelier.launcher;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.atelier.launcher.process.ChildServer;
import io.atelier.launcher.process.LaunchFailure;
import io.atelier.launcher.process.PrivateFiles;
import io.atelier.launcher.process.Processes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/** {@code processes.json}: the children, for scripts and for the launcher that follows a crash. */
final class ProcessList {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Path folder;
  private final Path file;

  ProcessList(Path folder) {
    this.folder = folder;
    this.file = folder.resolve("processes.json");
  }

  void write(Collection<ChildServer> children) {
    ArrayNode list = JSON.createArrayNode();
    for (ChildServer child : children) {
      ObjectNode entry =
          list.addObject()
              .put("kind", child.kind())
              .put("pid", child.pid())
              .put("port", child.port());
      child
          .managementPort()
          .ifPresentOrElse(
              port -> entry.put("management_port", port), () -> entry.putNull("management_port"));
    }
    try {
      PrivateFiles.write(file, list.toPrettyString() + "\n");
    } catch (IOException e) {
      throw new LaunchFailure("Could not write " + file + ": check the disk's free space.", e);
    }
  }

  /** The listed processes that a killed launcher left running. */
  List<ProcessHandle> orphans() {
    try {
      return JSON.readTree(file.toFile())
          .valueStream()
          .flatMap(entry -> Processes.workingIn(folder, entry.path("pid").asLong()).stream())
          .toList();
    } catch (IOException e) {
      return List.of();
    }
  }
}
