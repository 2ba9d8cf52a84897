package io.atelier.workshop.account;

import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.Sweeps;
import io.atelier.workshop.core.identity.OpaqueTokens;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.UUID;

/**
 * The browsers and network addresses from which an account's password has lately been given
 * rightly. Each method needs a running transaction.
 */
@Singleton
final class KnownSources {
  /** Each has an allowance of wrong passwords, so their number bounds the guesses too. */
  static final int MAX_OF_A_KIND = 10;

  private final Sql sql;
  private final Sweeps sweeps;

  KnownSources(Sql sql, Sweeps sweeps) {
    this.sql = sql;
    this.sweeps = sweeps;
  }

  enum Kind {
    BROWSER(365),
    NETWORK(30);

    private final int days;

    Kind(int days) {
      this.days = days;
    }
  }

  boolean has(UUID userId, Kind kind, String source) {
    return sql.first(
            "select from known_sources where user_id = ? and kind = ? and source_hash = ? and expires_at > now()",
            row -> true,
            userId,
            kind.name(),
            hash(userId, source))
        .isPresent();
  }

  void add(UUID userId, PasswordSource source) {
    add(userId, Kind.BROWSER, source.browserId());
    add(userId, Kind.NETWORK, source.network());
  }

  void forget(UUID userId) {
    sql.update("delete from known_sources where user_id = ?", userId);
  }

  private void add(UUID userId, Kind kind, String source) {
    sql.update(
        """
        insert into known_sources (user_id, kind, source_hash, expires_at)
        values (?, ?, ?, now() + make_interval(days => ?))
        on conflict (user_id, kind, source_hash) do update set expires_at = excluded.expires_at
        """,
        userId,
        kind.name(),
        hash(userId, source),
        kind.days);
    sql.update(
        """
        delete from known_sources where (user_id, kind, source_hash) in (
          select user_id, kind, source_hash from known_sources where user_id = ? and kind = ?
          order by expires_at desc offset ?)
        """,
        userId,
        kind.name(),
        MAX_OF_A_KIND);
  }

  /** With the user, so that the table does not show which accounts share a browser. */
  private static byte[] hash(UUID userId, String source) {
    return OpaqueTokens.hash(userId + " " + source);
  }

  @Scheduled(every = "1h", delayed = "5m")
  void sweep() {
    sweeps.delete("known_sources", "expires_at < now()");
  }
}
