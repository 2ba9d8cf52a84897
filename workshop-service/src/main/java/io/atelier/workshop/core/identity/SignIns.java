package io.atelier.workshop.core.identity;

import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.Identity;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.database.Lookups;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.database.Sweeps;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Opaque tokens, stored only as hashes. Each method needs a running transaction. */
@Singleton
public final class SignIns {
  private static final Duration LIFETIME = Duration.ofDays(30);

  private final OpaqueTokens tokens;
  private final Sql sql;
  private final Lookups lookups;
  private final Sweeps sweeps;

  SignIns(OpaqueTokens tokens, Sql sql, Lookups lookups, Sweeps sweeps) {
    this.tokens = tokens;
    this.sql = sql;
    this.lookups = lookups;
    this.sweeps = sweeps;
  }

  public record Issued(UUID id, String token) {}

  /** An API token, without its secret. */
  public record Named(
      UUID id, String name, Instant createdAt, Instant endsAt, @Nullable Instant usedAt) {}

  /** The token cannot be had again. */
  public Issued start(User user) {
    return issue(user.id, null, LIFETIME);
  }

  /** A sign-in that is not stored yet. */
  public Issued draw() {
    return new Issued(UUID.randomUUID(), tokens.next());
  }

  /** Stores guests who are new, each with the sign-in in the same place. */
  public void addGuests(List<User> guests, List<Issued> signIns) {
    sql.update(
        """
        with given (id, name, sign_in_id, token_hash) as (select * from unnest(?, ?, ?, ?)),
          added as (
            insert into users (id, name, admin, created_at) select id, name, false, now() from given)
        insert into sign_ins (id, user_id, token_hash, created_at, ends_at)
        select sign_in_id, id, token_hash, now(), now() + make_interval(secs => ?) from given
        """,
        guests.stream().map(guest -> guest.id).toArray(UUID[]::new),
        guests.stream().map(guest -> guest.name).toArray(String[]::new),
        signIns.stream().map(Issued::id).toArray(UUID[]::new),
        signIns.stream().map(signIn -> OpaqueTokens.hash(signIn.token())).toArray(byte[][]::new),
        LIFETIME.toSeconds());
  }

  /** With a name it is an API token. The lock keeps it from slipping past {@link #endAll}. */
  public Issued issue(UUID userId, @Nullable String name, Duration lifetime) {
    Issued issued = draw();
    int added =
        sql.update(
            """
            insert into sign_ins (id, user_id, name, token_hash, created_at, ends_at)
            select ?, id, ?, ?, now(), now() + make_interval(secs => ?)
            from users where id = ? and not disabled for share
            """,
            issued.id(),
            name,
            OpaqueTokens.hash(issued.token()),
            lifetime.toSeconds(),
            userId);
    if (added == 0) {
      throw new Refusal(new IdentityReasons.AccountDisabled());
    }
    return issued;
  }

  /** Notes, to the minute, when an API token was last used. It needs no transaction. */
  public Optional<Identity> resolve(String token) {
    return lookups.first(
        """
        with found as (select id, user_id from sign_ins where token_hash = ? and ends_at > now()),
          noted as (
            update sign_ins s set used_at = now() from found
            where s.id = found.id and name is not null
              and (used_at is null or used_at < now() - interval '1 minute'))
        select * from found
        """,
        row -> new Identity(row.getString("user_id"), row.getString("id")),
        (Object) OpaqueTokens.hash(token));
  }

  /** Gives a sign-in its whole lifetime again, at most daily, and says whether it did. */
  public boolean renew(UUID signInId) {
    return sql.update(
            """
            update sign_ins set ends_at = now() + make_interval(secs => ?)
            where id = ? and name is null
              and ends_at between now() + interval '1 minute' and now() + make_interval(secs => ?)
            """,
            LIFETIME.toSeconds(),
            signInId,
            LIFETIME.minusDays(1).toSeconds())
        == 1;
  }

  /** A token that could make tokens or take the account over would outlive its revocation. */
  public void requireNotApiToken(UUID signInId) {
    if (sql.first("select from sign_ins where id = ? and name is not null", row -> true, signInId)
        .isPresent()) {
      throw new Refusal(new IdentityReasons.NotForApiTokens());
    }
  }

  /** Those that still work, newest first. */
  public List<Named> apiTokens(UUID userId) {
    return sql.list(
        "select * from sign_ins where user_id = ? and name is not null and ends_at > now() order by created_at desc",
        row ->
            new Named(
                Sql.uuid(row, "id"),
                row.getString("name"),
                Sql.instant(row, "created_at"),
                Sql.instant(row, "ends_at"),
                Sql.instantOrNull(row, "used_at")),
        userId);
  }

  /** Leaves the API tokens, and returns how many it ended. */
  public int endOthers(UUID userId, UUID keptId) {
    return sql.update(
        "update sign_ins set ends_at = now() where user_id = ? and id <> ? and name is null and ends_at > now()",
        userId,
        keptId);
  }

  /**
   * The API tokens too. Change the user's row first, which waits for sign-ins that are starting.
   */
  public int endAll(UUID userId) {
    return sql.update(
        "update sign_ins set ends_at = now() where user_id = ? and ends_at > now()", userId);
  }

  /** The row stays for a while, so that the realtime nodes learn of its end. */
  public void end(UUID signInId) {
    sql.update("update sign_ins set ends_at = least(ends_at, now()) where id = ?", signInId);
  }

  /**
   * Notes that a guest's browser has another sign-in now. A program may go on using this one, so it
   * ends only if the browser has gone to someone else.
   */
  public void replace(PreviousSignIn previous) {
    sql.update(
        """
        update sign_ins s set replaced = true, ends_at = case when ? then ends_at else least(ends_at, now()) end
        where id = ? and exists (select from users where id = s.user_id and %s)
        """
            .formatted(User.IS_GUEST),
        previous.samePerson(),
        previous.id());
  }

  /** Keeps {@link PreviousSignIn#samePerson} while the browser is away at a sign-on provider. */
  public void keepAnswer(PreviousSignIn previous) {
    sql.update(
        "update sign_ins set left_behind = ? where id = ?", !previous.samePerson(), previous.id());
  }

  public PreviousSignIn withKeptAnswer(PreviousSignIn previous) {
    boolean samePerson =
        sql.first("select from sign_ins where id = ? and left_behind", row -> true, previous.id())
            .isEmpty();
    return new PreviousSignIn(previous.id(), previous.userId(), samePerson);
  }

  /** The user of each sign-in that is still valid, by the sign-in's id. */
  public Map<String, UUID> usersOfValid(Collection<Identity> identities) {
    UUID[] ids =
        identities.stream()
            .flatMap(identity -> Ids.parse(identity.signInId()).stream())
            .toArray(UUID[]::new);
    return sql
        .list(
            "select id, user_id from sign_ins where id = any(?) and ends_at > now()",
            row -> Map.entry(row.getString("id"), Sql.uuid(row, "user_id")),
            (Object) ids)
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  public List<String> endedWithin(Duration time) {
    return sql.list(
        "select id from sign_ins where ends_at between now() - make_interval(secs => ?) and now()",
        row -> row.getString("id"),
        time.toMillis() / 1000.0);
  }

  @Scheduled(every = "1h", delayed = "5m")
  void sweep() {
    sweeps.delete("sign_ins", "ends_at < now() - interval '1 day'");
    sweeps.delete(
        "users",
        """
        %s and not exists (select from sign_ins s where s.user_id = users.id)
        and not exists (select from participants p where p.user_id = users.id)
        """
            .formatted(User.IS_GUEST));
  }
}
