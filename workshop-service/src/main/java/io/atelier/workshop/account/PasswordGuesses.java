package io.atelier.workshop.account;

import io.atelier.workshop.core.Settings;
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
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Slows those who guess an account's password, without shutting its owner out. Each source has an
 * allowance of its own, and whoever has used theirs up waits for turns that all such sources share.
 */
@Singleton
final class PasswordGuesses {
  private static final Duration TURN = Duration.ofSeconds(4);

  /** With more sources at once, all wait for turns, so that many addresses buy no more guesses. */
  private static final int MAX_ALLOWANCES = 10;

  private final FailedAttempts attempts;
  private final PasswordThreads threads;
  private final FailedAttempts.Limit limit;

  PasswordGuesses(FailedAttempts attempts, PasswordThreads threads, Settings settings) {
    this.attempts = attempts;
    this.threads = threads;
    limit =
        new FailedAttempts.Limit(
            "failed_logins",
            settings.limits().failedLogins(),
            Duration.ofMinutes(5),
            new AccountReasons.TooManyWrongPasswords());
  }

  /**
   * Runs the check on a password thread, now or at its turn. No thread is held while it waits.
   *
   * @param check gives nothing for a wrong password
   */
  <T> CompletionStage<Optional<T>> attempt(
      String email, String source, Supplier<Optional<T>> check) {
    String account = User.keyOf(email);
    String prefix = HexFormat.of().formatHex(OpaqueTokens.hash(source));
    return threads
        .submit(
            () ->
                isUsedUp(account, prefix) ? atTurn(account, check) : atOnce(account, prefix, check))
        .thenCompose(outcome -> outcome);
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

  /** Needs a running transaction. */
  void forget(User user) {
    attempts.forget(limit, subjectOf(user.id));
    Optional.ofNullable(user.emailKey).ifPresent(account -> attempts.forget(limit, account));
  }

  private boolean isUsedUp(String account, String prefix) {
    return attempts.untilBelow(limit.guesses(), limit, account, prefix).isPresent()
        || attempts.untilBelow(limit.guesses() * MAX_ALLOWANCES, limit, account).isPresent();
  }

  private <T> CompletionStage<Optional<T>> atOnce(
      String account, String prefix, Supplier<Optional<T>> check) {
    return CompletableFuture.completedFuture(counted(account, prefix, check));
  }

  private <T> CompletionStage<Optional<T>> atTurn(String account, Supplier<Optional<T>> check) {
    Duration wait =
        attempts.bookTurn(limit, account, TURN).orElseThrow(() -> attempts.refusal(limit, TURN));
    return new CompletableFuture<Boolean>()
        .completeOnTimeout(true, wait.toMillis(), TimeUnit.MILLISECONDS)
        .thenCompose(
            due ->
                threads.submit(
                    () ->
                        Optional.of(check.get().orElseThrow(() -> attempts.refusal(limit, TURN)))));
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
