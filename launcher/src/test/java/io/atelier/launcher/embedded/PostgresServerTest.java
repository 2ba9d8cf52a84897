package io.atelier.launcher.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PostgresServerTest {
  private static final PostgresServer postgres = PostgresServer.throwaway();

  @AfterAll
  static void discard() {
    postgres.discard();
  }

  @ParameterizedTest
  @CsvSource({
    "fsync, on",
    "synchronous_commit, on",
    "full_page_writes, on",
    "server_encoding, UTF8",
    "listen_addresses, 127.0.0.1",
    "unix_socket_directories, ''"
  })
  void isDurableAndReachableOnlyOnLoopback(String setting, String value) throws SQLException {
    assertThat(query("SHOW " + setting)).isEqualTo(value);
  }

  @Test
  void foldsCaseBeyondAscii() throws SQLException {
    assertThat(query("SELECT lower('ÉΩЖ')")).isEqualTo("éωж");
  }

  @Test
  void refusesAWrongPassword() {
    assertThatThrownBy(() -> DriverManager.getConnection(postgres.jdbcUrl(), postgres.user(), "no"))
        .hasMessageContaining("password authentication failed");
  }

  @Test
  void keepsACommitThroughAKillEvenIfAnotherProcessNowHasTheIdInItsLock() throws Exception {
    query("CREATE TABLE kept AS SELECT 'committed' AS word");
    postgres.kill();
    assertThatThrownBy(() -> query("SELECT 1")).isInstanceOf(SQLException.class);
    Path lock = postgres.folder.resolve("cluster/postmaster.pid");
    Files.writeString(lock, Files.readString(lock).replaceFirst("\\d+", "1"));

    postgres.start();

    assertThat(query("SELECT word FROM kept")).isEqualTo("committed");
  }

  @Test
  void stopsWithoutWaitingForItsClients() throws SQLException {
    try (Connection idle = connect()) {
      postgres.terminate();
      assertThat(postgres.awaitExit(Duration.ofSeconds(30))).isTrue();
      assertThat(idle.isValid(5)).isFalse();
    } finally {
      postgres.start();
    }
  }

  private static Connection connect() throws SQLException {
    return DriverManager.getConnection(postgres.jdbcUrl(), postgres.user(), postgres.password());
  }

  private static String query(String sql) throws SQLException {
    try (Connection connection = connect();
        Statement statement = connection.createStatement()) {
      boolean hasRow = statement.execute(sql) && statement.getResultSet().next();
      return hasRow ? statement.getResultSet().getString(1) : null;
    }
  }
}
