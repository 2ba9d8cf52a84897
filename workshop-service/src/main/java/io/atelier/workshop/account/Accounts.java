package io.atelier.workshop.account;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.carryover.SeatCarryOver;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.identity.PreviousSignIn;
import io.atelier.workshop.core.identity.SignIns;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.identity.Users;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes accounts and signs them in. No database connection is held while a password is hashed. */
@Singleton
final class Accounts {
  private final Transactions transactions;
  private final Users users;
  private final SignIns signIns;
  private final Passwords passwords;
  private final LinkTokens linkTokens;
  private final GuestSignIns guestSignIns;
  private final KnownSources knownSources;
  private final PasswordGuesses guesses;
  private final SeatCarryOver carryOver;
  private final Clock clock;

  Accounts(
      Transactions transactions,
      Users users,
      SignIns signIns,
      Passwords passwords,
      LinkTokens linkTokens,
      GuestSignIns guestSignIns,
      KnownSources knownSources,
      PasswordGuesses guesses,
      SeatCarryOver carryOver,
      Clock clock) {
    this.transactions = transactions;
    this.users = users;
    this.signIns = signIns;
    this.passwords = passwords;
    this.linkTokens = linkTokens;
    this.guestSignIns = guestSignIns;
    this.knownSources = knownSources;
    this.guesses = guesses;
    this.carryOver = carryOver;
    this.clock = clock;
  }

  SeatCarryOver.Started register(
      Optional<PreviousSignIn> previous,
      PasswordSource source,
      String email,
      String password,
      String name,
      @Nullable String invitation) {
    User user = newAccount(email, password, name);
    return signIn(
        previous,
        source,
        () -> {
          if (invitation != null) {
            linkTokens.use(LinkTokens.Kind.INVITATION, invitation);
          }
          if (!users.addUnlessEmailTaken(user)) {
            throw new Refusal(new AccountReasons.EmailTaken());
          }
          return user;
        });
  }

  /** Call it on a password thread. */
  CompletionStage<SeatCarryOver.Started> logIn(
      Optional<PreviousSignIn> previous, PasswordSource source, String email, String password) {
    Optional<User> owner = transactions.call(() -> users.withEmail(email));
    return guesses
        .attempt(email, owner, source, () -> authenticated(owner, password))
        .thenApply(user -> logIn(previous, source, user.orElseThrow(Accounts::wrongCredentials)));
  }

  private SeatCarryOver.Started logIn(
      Optional<PreviousSignIn> previous, PasswordSource source, User user) {
    return signIn(
        previous,
        source,
        () -> {
          // A password that was replaced while it was being checked signs nobody in.
          if (!Objects.equals(users.locked(user.id).passwordHash, user.passwordHash)) {
            throw wrongCredentials();
          }
          return user;
        });
  }

  /** For a step that a borrowed browser must not be enough for. */
  void confirm(User user, String field, @Nullable String password) {
    if (user.passwordHash != null
        && (password == null
            || guesses
                .attemptSignedIn(user.id, () -> authenticated(Optional.of(user), password))
                .isEmpty())) {
      throw Refusal.invalid(field, new AccountReasons.WrongPassword());
    }
  }

  void changePassword(UUID userId, UUID keptSignInId, PasswordSource source, String password) {
    String hash = passwords.hash(password);
    transactions.run(
        () -> {
          User user = users.locked(userId);
          // It may have been deleted since its password was confirmed.
          user.requireAccount(new AccountReasons.GuestHasNoPassword());
          user.passwordHash = hash;
          linkTokens.revokeAll(userId);
          signIns.endOthers(userId, keptSignInId);
          guestSignIns.endEarlier(userId);
          guesses.forget(user);
          knownSources.add(userId, source);
        });
  }

  SeatCarryOver.Started reset(
      Optional<PreviousSignIn> previous, PasswordSource source, String token, String password) {
    String hash = passwords.hash(password);
    return signIn(
        previous,
        source,
        () -> {
          User user =
              users.locked(requireNonNull(linkTokens.use(LinkTokens.Kind.RESET, token).userId()));
          user.passwordHash = hash;
          signIns.endAll(user.id);
          guestSignIns.endEarlier(user.id);
          guesses.forget(user);
          return user;
        });
  }

  private Optional<User> authenticated(Optional<User> user, String password) {
    return passwords.matches(password, user.map(found -> found.passwordHash).orElse(null))
        ? user
        : Optional.empty();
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

  private SeatCarryOver.Started signIn(
      Optional<PreviousSignIn> previous, PasswordSource source, Supplier<User> proven) {
    return carryOver.signIn(
        previous,
        () -> {
          User user = proven.get();
          knownSources.add(user.id, source);
          return user;
        });
  }
}
