package io.atelier.workshop.core.database;

import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/**
 * Plain SQL in the running transaction. Pending changes to entities are written first, so it sees
 * them. An array argument becomes a PostgreSQL array, for {@code unnest} and {@code any}.
 */
@Singleton
public final class Sql {
  /** Finds a statement that writes, also within a {@code with}, and not {@code for update}. */
  private static final Pattern WRITE =
      Pattern.compile(
          "(?i)(?:^|[()])\\s*(?:insert\\s+into|update|delete\\s+from|merge\\s+into)\\s+\\w+");

  private final Session session;
  private final ChangeTracker tracker;

  Sql(Session session, ChangeTracker tracker) {
    this.session = session;
    this.tracker = tracker;
  }

  @FunctionalInterface
  public interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  public <T> List<T> list(String query, RowReader<T> reader, @Nullable Object... arguments) {
    session.flush();
    List<T> rows =
        session.doReturningWork(connection -> read(connection, query, reader, arguments));
    track(query, rows.size());
    return rows;
  }

  public <T> Optional<T> first(String query, RowReader<T> reader, @Nullable Object... arguments) {
    return list(query, reader, arguments).stream().findFirst();
  }

  /** Returns the number of rows changed. */
  public int update(String query, @Nullable Object... arguments) {
    session.flush();
    return session.doReturningWork(
        connection -> {
          try (PreparedStatement statement = connection.prepareStatement(query)) {
            bind(statement, arguments);
            statement.execute();
            track(query, statement.getUpdateCount());
            return statement.getUpdateCount();
          }
        });
  }

  /** A write that met no row changed nothing, but the count says nothing of one in a with. */
  void track(String query, int rows) {
    if (tracker.isRecording()) {
      Matcher write = WRITE.matcher(query);
      if (write.find() && (rows != 0 || write.start() > 0)) {
        tracker.changed(write.group().replaceFirst("^[()\\s]+", ""));
      }
    }
  }

  public static UUID uuid(ResultSet row, String column) throws SQLException {
    return row.getObject(column, UUID.class);
  }

  public static Instant instant(ResultSet row, String column) throws SQLException {
    return row.getObject(column, OffsetDateTime.class).toInstant();
  }

  public static @Nullable Instant instantOrNull(ResultSet row, String column) throws SQLException {
    return row.getObject(column) == null ? null : instant(row, column);
  }

  static <T> List<T> read(
      Connection connection, String query, RowReader<T> reader, @Nullable Object[] arguments)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(query)) {
      bind(statement, arguments);
      try (ResultSet rows = statement.executeQuery()) {
        List<T> results = new ArrayList<>();
        while (rows.next()) {
          results.add(reader.read(rows));
        }
        return results;
      }
    }
  }

  private static void bind(PreparedStatement statement, @Nullable Object[] arguments)
      throws SQLException {
    for (int i = 0; i < arguments.length; i++) {
      Object value = arguments[i];
      statement.setObject(
          i + 1, value instanceof Instant instant ? instant.atOffset(ZoneOffset.UTC) : value);
    }
  }
}
