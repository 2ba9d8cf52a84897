package io.atelier.workshop.account;

import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.identity.FailedAttempts;
import io.atelier.workshop.core.identity.OpaqueTokens;
import io.atelier.workshop.core.identity.User;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;

/**
 * Bounds the guesses at an account's password that are checked, and keeps a way in for its owner.
 * Each browser and network address that the account knows has an allowance of its own, and all
 * other addresses share one. Beyond those there are {@link PasswordTurns}.
 */
@Singleton
final class PasswordGuesses {
  /**
   * Once the shared allowance is used up, a second one of that size gives each address this many.
   * So one guesser cannot keep out an owner who is in a new place with a new browser.
   */
  private static final int RESERVED_TRIES = 2;

  private final FailedAttempts attempts;
  private final PasswordTurns turns;
  private final KnownSources knownSources;
  private final Transactions transactions;
  private final FailedAttempts.Limit limit;

  PasswordGuesses(
      FailedAttempts attempts,
      PasswordTurns turns,
      KnownSources knownSources,
      Transactions transactions,
      Settings settings) {
    this.attempts = attempts;
    this.turns = turns;
    this.knownSources = knownSources;
    this.transactions = transactions;
    limit =
        new FailedAttempts.Limit(
            "failed_logins",
            settings.limits().failedLogins(),
            Duration.ofMinutes(5),
            new AccountReasons.TooManyWrongPasswords());
  }

  /**
   * Runs the check now or at a turn, or refuses whatever the password is. Call it on a password
   * thread.
   *
   * @param owner empty if the address has no account, which is limited alike
   * @param check gives nothing for a wrong password
   */
  <T> CompletionStage<Optional<T>> attempt(
      String email, Optional<User> owner, PasswordSource source, Supplier<Optional<T>> check) {
    String account = User.keyOf(email);
    boolean knownBrowser = knows(owner, KnownSources.Kind.BROWSER, source.browserId());
    String prefix =
        HexFormat.of()
            .formatHex(OpaqueTokens.hash(knownBrowser ? source.browserId() : source.network()));
    boolean mayTry =
        isBelow(limit.guesses(), account, prefix)
            && (knownBrowser
                || knows(owner, KnownSources.Kind.NETWORK, source.network())
                || strangerMayTry(account, prefix));
    return mayTry
        ? CompletableFuture.completedFuture(counted(account, prefix, check))
        : turns.attempt(account, check).thenApply(Optional::of);
  }

  /**
   * For a check that the account's own sign-in asks for, which no stranger's guesses may hold up.
   */
  <T> Optional<T> attemptSignedIn(UUID userId, Supplier<Optional<T>> check) {
    String subject = subjectOf(userId);
    Optional<Duration> wait = attempts.untilBelow(limit.guesses(), limit, subject);
    if (wait.isPresent()) {
      throw attempts.refusal(limit, wait.get());
    }
    return counted(subject, "", check);
  }

  /**
   * For a new password: it clears the counts, and what the old one made known. Needs a transaction.
   */
  void forget(User user) {
    knownSources.forget(user.id);
    attempts.forget(limit, subjectOf(user.id));
    String account = user.emailKey;
    if (account != null) {
      attempts.forget(limit, account);
      turns.forget(account);
    }
  }

  private boolean knows(Optional<User> owner, KnownSources.Kind kind, String source) {
    // The query runs without an account too, so that its time does not tell which addresses have
    // one.
    UUID userId = owner.map(user -> user.id).orElseGet(UUID::randomUUID);
    return transactions.call(() -> knownSources.has(userId, kind, source));
  }

  private boolean strangerMayTry(String account, String prefix) {
    return isBelow(limit.guesses(), account, "")
        || (isBelow(RESERVED_TRIES, account, prefix) && isBelow(2 * limit.guesses(), account, ""));
  }

  private boolean isBelow(int guesses, String account, String prefix) {
    return attempts.untilBelow(guesses, limit, account, prefix).isEmpty();
  }

  private <T> Optional<T> counted(String subject, String prefix, Supplier<Optional<T>> check) {
    Optional<T> outcome = check.get();
    if (outcome.isEmpty()) {
      // Nothing derived from a wrong password is stored: it may be a slip of the right one.
      attempts.record(limit, subject, prefix + UUID.randomUUID());
    }
    return outcome;
  }

  /** An address's key has no capitals, so nothing that is typed as one can equal this. */
  private static String subjectOf(UUID userId) {
    return "User " + userId;
  }
}
