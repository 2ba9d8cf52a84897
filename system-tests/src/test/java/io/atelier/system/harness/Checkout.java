package io.atelier.system.harness;

import io.atelier.launcher.process.PrivateFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** The project under test. */
public final class Checkout {
  public static final Path ROOT = Path.of(System.getProperty("atelier.home")).normalize();

  /** Short runs are over before the optimising compiler has paid for itself. */
  static final String JAVA_OPTIONS =
      System.getenv()
          .getOrDefault("ATELIER_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");

  /** Each part of the suite has its own, since two parts run at a time. */
  private static final Path DATA =
      ROOT.resolve("system-tests/target/data").resolve(System.getProperty("system.part", "all"));

  private Checkout() {}

  /** A data folder that does not exist yet. It outlasts the test, for the sake of its logs. */
  public static Path newDataFolder(String name) {
    Path folder = DATA.resolve(name);
    try {
      PrivateFiles.deleteTree(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return folder;
  }
}
