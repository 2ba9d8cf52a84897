package io.atelier.system.compatibility;

import io.atelier.system.harness.Checkout;
import io.atelier.system.harness.Cluster;
import io.atelier.system.operations.OwnPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  /** Personal links are signed with the identity key, so it is the same as at the recording. */
  Cluster startOn(OwnPostgres postgres) {
    Map<String, String> settings = new HashMap<>(postgres.settings());
    settings.put("ATELIER_IDENTITY_KEY", "the identity key of every recorded release");
    return Cluster.small("release-" + this, settings);
  }

  Path dump() {
    return folder.resolve("dump.sql");
  }

  /** A {@link RecordedCall} a line. */
  Path exchange() {
    return folder.resolve("exchange.jsonl");
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
