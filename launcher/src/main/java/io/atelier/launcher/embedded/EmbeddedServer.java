package io.atelier.launcher.embedded;

import io.atelier.launcher.process.ChildServer;
import io.atelier.launcher.process.PrivateFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** A server on loopback, with a password and a folder of its own. */
public abstract class EmbeddedServer extends ChildServer {
  final Path folder;
  private final String password;

  EmbeddedServer(String name, Path folder, int port, String password, Path logFile) {
    super(name, port, logFile);
    this.folder = folder;
    this.password = password;
  }

  /** Starts a server in a temporary folder. Both go when the JVM ends, if not before. */
  static <T extends EmbeddedServer> T startThrowaway(Function<Path, T> inFolder) {
    try {
      T server = inFolder.apply(Files.createTempDirectory("atelier-").toRealPath());
      Runtime.getRuntime().addShutdownHook(new Thread(server::discard));
      server.start();
      return server;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The environment variables that lead a service to this server. */
  public abstract Map<String, String> environment();

  /** {@link #environment} under the names of configuration properties. */
  public final Map<String, String> properties() {
    Map<String, String> properties = new HashMap<>();
    environment()
        .forEach(
            (name, value) ->
                properties.put(
                    name.toLowerCase(Locale.ROOT).replaceFirst("_", ".").replace('_', '-'), value));
    return properties;
  }

  public final String password() {
    return password;
  }

  /** Stops the server and deletes all that it has stored. */
  public final synchronized void discard() {
    stop();
    try {
      PrivateFiles.deleteTree(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
