package io.atelier.system.operations;

import io.atelier.launcher.process.Ports;
import io.atelier.launcher.process.PrivateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The system's PostgreSQL, as a server of the operator's own. Atelier is no superuser on it. */
public final class OwnPostgres implements AutoCloseable {
  /** PostgreSQL refuses to run as root. */
  private static final String AS_OWNER =
      """
      as_owner=(env)
      if ((EUID == 0)); then
        chown 65534:65534 .
        as_owner=(setpriv --reuid=65534 --regid=65534 --clear-groups)
      fi
      """;

  private final Path folder = Files.createTempDirectory("atelier-own-postgres-");
  private final int port = Ports.free();
  private final String password = PrivateFiles.newSecret(16);
  private final Daemon server;

  public OwnPostgres() throws IOException {
    new Shell(folder)
        .run(
            AS_OWNER
                + """
                "${as_owner[@]}" initdb -D cluster --no-sync --auth-host=scram-sha-256 --locale=C -E UTF8
                "${as_owner[@]}" postgres --single -D cluster --exit_on_error=on postgres <<SQL
                create role atelier login createdb password '$1'
                create database atelier owner atelier
                SQL
                """,
            password);
    String serve = "exec \"${as_owner[@]}\" postgres -D cluster -h 127.0.0.1 -k '' -p " + port;
    server = new Daemon(folder, port, List.of("bash", "-c", AS_OWNER + serve));
    new Shell(folder, clientVariables()).run("until pg_isready; do sleep 0.1; done");
  }

  public Map<String, String> settings() {
    return Map.of(
        "ATELIER_DATABASE_URL",
        "jdbc:postgresql://127.0.0.1:" + port + "/atelier",
        "ATELIER_DATABASE_USER",
        "atelier",
        "ATELIER_DATABASE_PASSWORD",
        password);
  }

  public Map<String, String> clientVariables() {
    return clientVariables(port, password);
  }

  /** What leads psql and its kin to Atelier's database on a loopback port. */
  static Map<String, String> clientVariables(int port, String password) {
    return Map.of(
        "PGHOST",
        "127.0.0.1",
        "PGPORT",
        Integer.toString(port),
        "PGUSER",
        "atelier",
        "PGPASSWORD",
        password,
        "PGDATABASE",
        "atelier");
  }

  @Override
  public void close() throws IOException {
    server.close();
    PrivateFiles.deleteTree(folder);
  }
}
