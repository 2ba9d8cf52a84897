package io.atelier.workshop.core.database;

import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Single statements that need no transaction, for what each of thousands asks as they arrive: a
 * transaction and a session cost more than the statement. In a running transaction it uses that
 * one, but does not see changes to entities that are still unwritten.
 */
@Singleton
public final class Lookups {
  private final DataSource pool;
  private final Sql sql;

  Lookups(DataSource pool, Sql sql) {
    this.pool = pool;
    this.sql = sql;
  }

  /** Refuses with {@code unavailable} while the database is away. */
  public <T> Optional<T> first(
      String query, Sql.RowReader<T> reader, @Nullable Object... arguments) {
    try (Connection connection = pool.getConnection()) {
      List<T> rows = Sql.read(connection, query, reader, arguments);
      sql.track(query, rows.size());
      return rows.stream().findFirst();
    } catch (SQLException e) {
      throw Transactions.isPassing(e) ? Transactions.unavailable() : new IllegalStateException(e);
    }
  }
}
