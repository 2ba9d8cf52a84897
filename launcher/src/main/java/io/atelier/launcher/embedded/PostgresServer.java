package io.atelier.launcher.embedded;

import com.sun.security.auth.module.UnixSystem;
import io.atelier.launcher.process.Ports;
import io.atelier.launcher.process.PrivateFiles;
import io.atelier.launcher.process.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** PostgreSQL with one UTF-8 database. It has a commit on disk before it answers. */
public final class PostgresServer extends EmbeddedServer {
  private static final String USER = "atelier";
  private static final String DATABASE = "atelier";
  private static final String NOBODY = "65534";
  private static final boolean ROOT = new UnixSystem().getUid() == 0;
  private static final int STATUS_LINE = 7;

  private final Path cluster;

  public PostgresServer(Path folder, int port, String password, Path logFile) {
    super("postgres", folder, port, password, logFile);
    cluster = folder.resolve("cluster");
  }

  /** A running, empty server for a test. */
  public static PostgresServer throwaway() {
    return startThrowaway(
        folder ->
            new PostgresServer(
                folder, Ports.free(), PrivateFiles.newSecret(16), folder.resolve("postgres.log")));
  }

  public String jdbcUrl() {
    return "jdbc:postgresql://" + Ports.LOOPBACK + ":" + port() + "/" + DATABASE;
  }

  public String user() {
    return USER;
  }

  @Override
  public String kind() {
    return "postgres";
  }

  @Override
  public Map<String, String> environment() {
    return Map.of(
        "ATELIER_DATABASE_URL", jdbcUrl(),
        "ATELIER_DATABASE_USER", USER,
        "ATELIER_DATABASE_PASSWORD", password());
  }

  @Override
  public boolean isReady() {
    List<String> lock = lockFile();
    return isAlive()
        && lock.size() > STATUS_LINE
        && lock.get(0).equals(Long.toString(pid()))
        && lock.get(STATUS_LINE).strip().equals("ready");
  }

  @Override
  protected ProcessBuilder prepare() throws IOException {
    if (!exists()) {
      createCluster();
    }
    takeOverCluster();
    return command(
        "postgres",
        "-D",
        cluster.toString(),
        "--port=" + port(),
        "--listen_addresses=" + Ports.LOOPBACK,
        "--unix_socket_directories=",
        "--fsync=on",
        "--synchronous_commit=on",
        // The details of an error quote rows, and with them what people wrote.
        "--log_error_verbosity=terse",
        "--max_connections=300");
  }

  /** Whether a database has been created in its folder. */
  public boolean exists() {
    return Files.isDirectory(cluster);
  }

  /** Runs one statement while the server is stopped, so that nobody sees the state before it. */
  public void executeInSingleUserMode(String statement) throws IOException {
    takeOverCluster();
    Processes.run(
        command(
            "postgres", "--single", "-j", "-D", cluster.toString(), "--exit_on_error=on", DATABASE),
        statement);
  }

  private void takeOverCluster() throws IOException {
    removeStaleLock();
    if (ROOT) {
      chownToNobody(cluster);
    }
  }

  /** SIGTERM would have PostgreSQL wait for its clients to leave. */
  @Override
  protected void askToStop(ProcessHandle process) {
    Processes.signal("INT", process.pid());
  }

  /** The cluster gets its name only when it is whole, so a crash leaves no half of one. */
  private void createCluster() throws IOException {
    Path draft = PrivateFiles.folder(folder).resolve("draft-" + PrivateFiles.newSecret(4));
    Path passwordFile = PrivateFiles.write(folder.resolve("initial-password"), password());
    try {
      PrivateFiles.folder(draft);
      if (ROOT) {
        chownToNobody(draft);
      }
      Processes.run(
          command(
              "initdb",
              "--pgdata=" + draft,
              "--username=" + USER,
              "--pwfile=" + passwordFile,
              "--auth=scram-sha-256",
              "--encoding=UTF8",
              "--locale=C",
              "--locale-provider=builtin",
              "--builtin-locale=C.UTF-8"),
          "");
      Processes.run(
          command("postgres", "--single", "-D", draft.toString(), "--exit_on_error=on", "postgres"),
          "CREATE DATABASE " + DATABASE + "\n");
      Files.move(draft, cluster, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.delete(passwordFile);
      PrivateFiles.deleteTree(draft);
    }
  }

  /**
   * PostgreSQL believes its lock while any process has the id in it, as one may after a reboot. Its
   * shared memory still keeps a second server from the files.
   */
  private void removeStaleLock() throws IOException {
    boolean held =
        lockFile().stream()
            .limit(1)
            .filter(line -> line.matches("\\d{1,10}"))
            .anyMatch(line -> Processes.workingIn(folder, Long.parseLong(line)).isPresent());
    if (!held) {
      Files.deleteIfExists(cluster.resolve("postmaster.pid"));
    }
  }

  private List<String> lockFile() {
    try {
      return Files.readAllLines(cluster.resolve("postmaster.pid"));
    } catch (IOException e) {
      return List.of();
    }
  }

  private static void chownToNobody(Path tree) throws IOException {
    Processes.run(new ProcessBuilder("chown", "-R", NOBODY + ":" + NOBODY, tree.toString()), "");
  }

  private ProcessBuilder command(String program, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    if (ROOT) {
      // PostgreSQL refuses to be root. It runs as nobody, with the one capability that lets it
      // through root's private folders to its files.
      command.addAll(
          List.of(
              "setpriv",
              "--reuid=" + NOBODY,
              "--regid=" + NOBODY,
              "--clear-groups",
              "--securebits=+no_setuid_fixup",
              "--inh-caps=+dac_override",
              "--ambient-caps=+dac_override"));
    }
    command.add(Binaries.postgres().resolve(program).toString());
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
    // On macOS, a locale that is unset or unknown keeps the server from starting.
    builder.environment().put("LC_ALL", "C");
    return builder;
  }
}
