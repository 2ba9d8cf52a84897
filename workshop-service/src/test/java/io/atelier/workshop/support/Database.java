package io.atelier.workshop.support;

import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.Transactions;
import jakarta.enterprise.inject.spi.CDI;
import java.util.List;

/** For what no route can do: moving the clock of stored rows, and seeing all that is stored. */
public final class Database {
  private Database() {}

  public static void update(String statement, Object... arguments) {
    transactions().run(() -> sql().update(statement, arguments));
  }

  /** The first column of each row, as text. */
  public static List<String> column(String query, Object... arguments) {
    return transactions().call(() -> sql().list(query, row -> row.getString(1), arguments));
  }

  /** The tables in which any row has this text. */
  public static List<String> tablesHolding(String text) {
    return transactions()
        .call(
            () ->
                sql()
                    .list(
                        "select tablename from pg_tables where schemaname = 'public'",
                        row -> row.getString(1))
                    .stream()
                    .filter(table -> !table.equals("file_chunks"))
                    .filter(
                        table ->
                            sql()
                                .first(
                                    "select from "
                                        + table
                                        + " t where strpos(t::text, ?) > 0 limit 1",
                                    row -> true,
                                    text)
                                .isPresent())
                    .toList());
  }

  private static Transactions transactions() {
    return CDI.current().select(Transactions.class).get();
  }

  private static Sql sql() {
    return CDI.current().select(Sql.class).get();
  }
}
