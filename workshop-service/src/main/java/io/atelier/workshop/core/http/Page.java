package io.atelier.workshop.core.http;

import io.atelier.workshop.core.database.Sql;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A part of a list. {@code nextCursor} is null on the last. */
public record Page<T>(List<T> items, @Schema(nullable = true) @Nullable String nextCursor) {
  /** Builds it from a query that asked for one row more than the limit. */
  public static <R, T> Page<T> of(
      List<R> rows, int limit, ToLongFunction<R> position, Function<R, T> view) {
    return withCursor(rows, limit, row -> Long.toString(position.applyAsLong(row)), view);
  }

  /** As {@link #of}, where a position may not fit a long. */
  public static <R, T> Page<T> withCursor(
      List<R> rows, int limit, Function<R, String> cursor, Function<R, T> view) {
    return new Page<>(
        rows.stream().limit(limit).map(view).toList(),
        rows.size() > limit ? cursor.apply(rows.get(limit - 1)) : null);
  }

  /**
   * Runs a query whose first column is the rows' position, and whose last parameter is its limit.
   * The arguments are those of the other parameters.
   */
  public static <T> Page<T> read(
      Sql sql, int limit, String query, Sql.RowReader<T> reader, @Nullable Object... arguments) {
    @Nullable Object[] withLimit = Arrays.copyOf(arguments, arguments.length + 1);
    withLimit[arguments.length] = limit + 1;
    List<Map.Entry<Long, T>> rows =
        sql.list(query, row -> Map.entry(row.getLong(1), reader.read(row)), withLimit);
    return of(rows, limit, Map.Entry::getKey, Map.Entry::getValue);
  }

  public static <T> Page<T> empty() {
    return new Page<>(List.of(), null);
  }

  public <V> Page<V> map(Function<T, V> view) {
    return new Page<>(items.stream().map(view).toList(), nextCursor);
  }
}
