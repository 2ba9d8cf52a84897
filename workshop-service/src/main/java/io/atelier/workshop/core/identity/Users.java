package io.atelier.workshop.core.identity;

import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.http.Page;
import io.atelier.workshop.core.input.Search;
import io.atelier.workshop.core.input.SearchKeys;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

@Singleton
public class Users implements PanacheRepositoryBase<User, UUID> {
  private final Sql sql;

  Users(Sql sql) {
    this.sql = sql;
  }

  public Optional<User> withEmail(String email) {
    return find("emailKey", User.keyOf(email)).firstResultOptional();
  }

  /** The caller's user, who may have been deleted since the gateway last asked. */
  public User signedIn(UUID userId) {
    return findByIdOptional(userId).orElseThrow(CurrentCaller::signInFirst);
  }

  /** As {@link #signedIn}, for a change to the account that depends on what it is now. */
  public User locked(UUID userId) {
    return findByIdOptional(userId, LockModeType.PESSIMISTIC_WRITE)
        .orElseThrow(CurrentCaller::signInFirst);
  }

  /** Of several who register one address at once, exactly one gets true. */
  public boolean addUnlessEmailTaken(User user) {
    return sql.update(
            """
            insert into users (id, name, email, email_key, password_hash, admin, created_at)
            values (?, ?, ?, ?, ?, ?, ?) on conflict (email_key) do nothing
            """,
            user.id,
            user.name,
            user.email,
            user.emailKey,
            user.passwordHash,
            user.admin,
            user.createdAt)
        == 1;
  }

  /** Makes the account at first. Later it keeps its name, which people can change here. */
  public User saveFromSso(String issuer, String subject, String name, @Nullable String email) {
    return signedIn(
        sql.list(
                """
                insert into users (id, name, email, sso_issuer, sso_subject, admin, created_at)
                values (gen_random_uuid(), left(?, ?), ?, ?, ?, false, now())
                on conflict (sso_issuer, sso_subject) do update set email = excluded.email
                returning id
                """,
                row -> Sql.uuid(row, "id"),
                name,
                User.MAX_NAME_LENGTH,
                email,
                issuer,
                subject)
            .get(0));
  }

  public void makeAdmin(UUID userId) {
    sql.update("update users set admin = true where id = ?", userId);
  }

  private record Listed(UUID id, long number, String name, @Nullable String email) {}

  /** Those who are not guests and are found by their name or address, newest first. */
  public <T> Page<T> accounts(Search search, long before, int limit, Function<User, T> view) {
    List<Listed> found =
        search.scan(
            before,
            limit + 1,
            (number, count) -> accountsBefore(search, number, count),
            Listed::number,
            it -> search.finds(it.name(), it.email()));
    List<User> users =
        list("id in ?1 order by number desc", found.stream().map(Listed::id).toList());
    return Page.of(users, limit, user -> user.number, view);
  }

  /** Not as entities, which the session would keep for as long as a search goes on. */
  private List<Listed> accountsBefore(Search search, long number, int count) {
    return sql.list(
        """
        select id, number, name, email from users where not %s and %s and number < ?
        order by number desc limit ?
        """
            .formatted(User.IS_GUEST, Search.CANDIDATE),
        row ->
            new Listed(
                Sql.uuid(row, "id"),
                row.getLong("number"),
                row.getString("name"),
                row.getString("email")),
        search.patterns(),
        number,
        count);
  }

  void fillSearchKeys(@Observes SearchKeys.Round round) {
    round.fill("users", "email", "not " + User.IS_GUEST);
  }
}
