package io.atelier.system.compatibility;

import io.atelier.system.harness.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What was recorded of one release. None of it is ever edited. */
record Release(Path folder) {
  static final Path ALL = Checkout.ROOT.resolve("system-tests/releases");
  static final Path CURRENT_DOCUMENTS = Checkout.ROOT.resolve("docs/api");
  static final List<String> DOCUMENTS = List.of("openapi.yaml", "asyncapi.yaml");

  static List<Release> all() throws IOException {
    try (Stream<Path> folders = Files.list(ALL)) {
      return folders.sorted().map(Release::new).toList();
    }
  }

  Path dump() {
    return folder.resolve("dump.sql");
  }

  /** A {@link Call} a line. */
  Path exchange() {
    return folder.resolve("exchange.jsonl");
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
