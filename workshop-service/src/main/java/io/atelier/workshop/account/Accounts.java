package io.atelier.workshop.account;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.identity.FailedAttempts;
import io.atelier.workshop.core.identity.SignIns;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.identity.UserView;
import io.atelier.workshop.core.identity.Users;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Makes accounts and signs them in. No database connection is held while a password is hashed. */
@Singleton
final class Accounts {
  private final Transactions transactions;
  private final Users users;
  private final SignIns signIns;
  private final Passwords passwords;
  private final LinkTokens linkTokens;
  private final FailedAttempts attempts;
  private final FailedAttempts.Limit failedLogins;
  private final Clock clock;

  Accounts(
      Transactions transactions,
      Users users,
      SignIns signIns,
      Passwords passwords,
      LinkTokens linkTokens,
      FailedAttempts attempts,
      Settings settings,
      Clock clock) {
    this.transactions = transactions;
    this.users = users;
    this.signIns = signIns;
    this.passwords = passwords;
    this.linkTokens = linkTokens;
    this.attempts = attempts;
    this.clock = clock;
    failedLogins =
        new FailedAttempts.Limit(
            "failed_logins",
            settings.limits().failedLogins(),
            Duration.ofMinutes(5),
            new AccountReasons.TooManyWrongPasswords());
  }

  SignedIn register(String email, String password, String name, @Nullable String invitation) {
    User user = newAccount(email, password, name);
    return transactions.call(
        () -> {
          if (invitation != null) {
            linkTokens.use(LinkTokens.Kind.INVITATION, invitation);
          }
          if (!users.addUnlessEmailTaken(user)) {
            throw new Refusal(new AccountReasons.EmailTaken());
          }
          return signIn(user);
        });
  }

  SignedIn logIn(String email, String password) {
    User user = authenticated(email, password).orElseThrow(Accounts::wrongCredentials);
    return transactions.call(
        () -> {
          // A password that was replaced while it was being checked signs nobody in.
          if (!Objects.equals(users.locked(user.id).passwordHash, user.passwordHash)) {
            throw wrongCredentials();
          }
          return signIn(user);
        });
  }

  /** For a step that a borrowed browser must not be enough for. */
  void confirm(User user, String field, @Nullable String password) {
    if (user.passwordHash != null
        && (password == null || authenticated(requireNonNull(user.email), password).isEmpty())) {
      throw Refusal.invalid(field, new AccountReasons.WrongPassword());
    }
  }

  void changePassword(UUID userId, UUID keptSignInId, String password) {
    String hash = passwords.hash(password);
    transactions.run(
        () -> {
          User user = users.locked(userId);
          // It may have been deleted since its password was confirmed.
          user.requireAccount(new AccountReasons.GuestHasNoPassword());
          user.passwordHash = hash;
          linkTokens.revokeAll(userId);
          signIns.endOthers(userId, keptSignInId);
        });
  }

  SignedIn reset(String token, String password) {
    String hash = passwords.hash(password);
    return transactions.call(
        () -> {
          User user =
              users.locked(requireNonNull(linkTokens.use(LinkTokens.Kind.RESET, token).userId()));
          user.passwordHash = hash;
          signIns.endAll(user.id);
          return signIn(user);
        });
  }

  private Optional<User> authenticated(String email, String password) {
    String key = User.keyOf(email);
    Optional<User> user =
        transactions.call(
            () -> {
              attempts.check(failedLogins, key);
              return users.withEmail(email);
            });
    if (passwords.matches(password, user.map(found -> found.passwordHash).orElse(null))) {
      return user;
    }
    // Nothing derived from a wrong password is stored: it may be a slip of the right one.
    attempts.record(failedLogins, key, UUID.randomUUID().toString());
    return Optional.empty();
  }

  private static Refusal wrongCredentials() {
    return new Refusal(new AccountReasons.WrongCredentials());
  }

  User newAccount(String email, String password, String name) {
    User user = User.named(name, clock.instant());
    user.email = email;
    user.emailKey = User.keyOf(email);
    user.passwordHash = passwords.hash(password);
    return user;
  }

  private SignedIn signIn(User user) {
    return new SignedIn(signIns.start(user).token(), UserView.of(user));
  }
}
