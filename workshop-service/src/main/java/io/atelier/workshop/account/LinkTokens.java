package io.atelier.workshop.account;

import com.fasterxml.jackson.annotation.JsonValue;
import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.Sweeps;
import io.atelier.workshop.core.http.Site;
import io.atelier.workshop.core.identity.OpaqueTokens;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The secrets in links that run out and are used up. Each method needs a running transaction. */
@Singleton
final class LinkTokens {
  private static final String USABLE =
      "token_hash = ? and kind = ? and uses_left > 0 and expires_at > now()";

  private final OpaqueTokens tokens;
  private final Sql sql;
  private final Sweeps sweeps;

  LinkTokens(OpaqueTokens tokens, Sql sql, Sweeps sweeps) {
    this.tokens = tokens;
    this.sql = sql;
    this.sweeps = sweeps;
  }

  @Schema(
      name = "LinkKind",
      enumeration = {"invitation", "reset", "device"})
  public enum Kind {
    INVITATION("/register"),
    RESET("/reset"),
    DEVICE("/device");

    private final String page;

    Kind(String page) {
      this.page = page;
    }

    @JsonValue
    public String wireName() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Shown once. */
  @Schema(name = "OneTimeLink")
  record Issued(UUID id, String token, String url, Instant expiresAt) {}

  /** {@code userId} is whom it is for, unless it is an invitation. */
  record Used(@Nullable UUID userId) {}

  record Invitation(UUID id, String note, int usesLeft, Instant createdAt, Instant expiresAt) {}

  /** For one use. It replaces any that the user had. */
  Issued issueFor(UUID userId, Kind kind, Duration lifetime, Site site) {
    revokeAll(userId);
    return issue(kind, userId, "", 1, lifetime, site);
  }

  Issued issue(
      Kind kind, @Nullable UUID userId, String note, int uses, Duration lifetime, Site site) {
    String token = tokens.next();
    return sql.list(
            """
        insert into passes (id, kind, token_hash, user_id, note, uses_left, created_at, expires_at)
        values (gen_random_uuid(), ?, ?, ?, ?, ?, now(), now() + make_interval(secs => ?))
        returning id, expires_at
        """,
            row ->
                new Issued(
                    Sql.uuid(row, "id"),
                    token,
                    site.page(kind.page, token),
                    Sql.instant(row, "expires_at")),
            kind.name(),
            OpaqueTokens.hash(token),
            userId,
            note,
            uses,
            lifetime.toSeconds())
        .get(0);
  }

  /** Takes one of its uses, which a rollback gives back. */
  Used use(Kind kind, String token) {
    return sql.first(
            "update passes set uses_left = uses_left - 1 where " + USABLE + " returning user_id",
            row -> new Used(Sql.uuid(row, "user_id")),
            OpaqueTokens.hash(token),
            kind.name())
        .orElseThrow(() -> new Refusal(new AccountReasons.LinkUsedOrExpired()));
  }

  /** Refuses as {@link #use} would, and takes none of its uses. */
  void requireUsable(Kind kind, String token) {
    if (sql.first(
            "select from passes where " + USABLE,
            row -> true,
            OpaqueTokens.hash(token),
            kind.name())
        .isEmpty()) {
      throw new Refusal(new AccountReasons.LinkUsedOrExpired());
    }
  }

  /** Those that still work, newest first. */
  List<Invitation> invitations() {
    return sql.list(
        "select * from passes where kind = 'INVITATION' and uses_left > 0 and expires_at > now() order by created_at desc",
        row ->
            new Invitation(
                Sql.uuid(row, "id"),
                row.getString("note"),
                row.getInt("uses_left"),
                Sql.instant(row, "created_at"),
                Sql.instant(row, "expires_at")));
  }

  boolean revokeInvitation(UUID id) {
    return sql.update("delete from passes where id = ? and kind = 'INVITATION'", id) == 1;
  }

  void revokeAll(UUID userId) {
    sql.update("delete from passes where user_id = ?", userId);
  }

  @Scheduled(every = "1h", delayed = "5m")
  void sweep() {
    sweeps.delete("passes", "expires_at < now() or uses_left = 0");
  }
}
