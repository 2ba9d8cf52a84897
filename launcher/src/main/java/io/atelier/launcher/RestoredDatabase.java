package io.atelier.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.atelier.launcher.embedded.EmbeddedServer;
import io.atelier.launcher.embedded.PostgresServer;
import io.atelier.launcher.process.LaunchFailure;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Runs {@code ops/after-restore.sql} on the embedded database, which has no client to do it. */
final class RestoredDatabase {
  private RestoredDatabase() {}

  static void prepare(List<EmbeddedServer> stores) {
    PostgresServer postgres =
        stores.stream()
            .filter(PostgresServer.class::isInstance)
            .map(PostgresServer.class::cast)
            .findAny()
            .orElseThrow(
                () ->
                    new LaunchFailure(
                        "--restored is for the embedded database: on your own, run ops/after-restore.sql."));
    if (!postgres.exists()) {
      throw new LaunchFailure("The data folder holds no database: give --data the restored one.");
    }
    try (InputStream script = RestoredDatabase.class.getResourceAsStream("/after-restore.sql")) {
      postgres.executeInSingleUserMode(new String(requireNonNull(script).readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new LaunchFailure("Could not prepare the restored database: " + e.getMessage(), e);
    }
  }
}
