package io.atelier.workshop.account;

import io.atelier.protocol.Reason;
import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.identity.FailedAttempts;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * The way in for someone whose allowance of guesses is used up, and who may be the owner at the
 * guesser's own address. An account has one turn every few seconds, and fewer once many have
 * failed.
 */
@Singleton
final class PasswordTurns {
  private static final Duration GAP = Duration.ofSeconds(4);

  private final FailedAttempts attempts;
  private final PasswordThreads threads;

  /** Once this is used up, each failure at a turn is followed by a {@link #pause}. */
  private final FailedAttempts.Limit failures;

  private final FailedAttempts.Limit pause;

  PasswordTurns(FailedAttempts attempts, PasswordThreads threads, Settings settings) {
    this.attempts = attempts;
    this.threads = threads;
    Reason refusal = new AccountReasons.TooManyWrongPasswords();
    failures =
        new FailedAttempts.Limit(
            "failed_logins", 2 * settings.limits().failedLogins(), Duration.ofMinutes(5), refusal);
    pause = new FailedAttempts.Limit("failed_logins", 1, Duration.ofSeconds(30), refusal);
  }

  /**
   * Runs the check on a password thread at the account's next turn, and holds no thread until then.
   * A wrong password is refused as a try without a turn is.
   */
  <T> CompletionStage<T> attempt(String account, Supplier<Optional<T>> check) {
    if (attempts.untilBelow(failures.guesses(), failures, failuresOf(account)).isPresent()) {
      Optional<Duration> paused = attempts.untilBelow(pause.guesses(), pause, pauseOf(account));
      if (paused.isPresent()) {
        throw attempts.refusal(pause, paused.get());
      }
    }
    Duration wait =
        attempts
            .bookTurn(failures, account, GAP)
            .orElseThrow(() -> attempts.refusal(failures, GAP));
    return new CompletableFuture<Boolean>()
        .completeOnTimeout(true, wait.toMillis(), TimeUnit.MILLISECONDS)
        .thenCompose(due -> threads.submit(() -> check.get().orElseThrow(() -> failed(account))));
  }

  /** Needs a transaction. */
  void forget(String account) {
    attempts.forget(failures, failuresOf(account));
  }

  private Refusal failed(String account) {
    attempts.record(failures, failuresOf(account), UUID.randomUUID().toString());
    attempts.record(pause, pauseOf(account), "");
    return attempts.refusal(failures, GAP);
  }

  /** An address's key has no capitals, so these are no other account's subjects. */
  private static String failuresOf(String account) {
    return "Turns " + account;
  }

  private static String pauseOf(String account) {
    return "Pause " + account;
  }
}
