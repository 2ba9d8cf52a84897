package io.atelier.workshop.join;

import io.atelier.protocol.JoinCode;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.identity.FailedAttempts;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.room.Access;
import io.atelier.workshop.core.room.Workshop;
import io.atelier.workshop.core.room.Workshops;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;

/** Finds the workshop behind a join code, and limits wrong guesses. */
@Singleton
final class JoinCodeLookup {
  static final int MAX_TYPED_LENGTH = 300;

  /** How many people's wrong codes a network may send before its right ones are refused too. */
  private static final int PEOPLE_ON_A_NETWORK = 20;

  private final CurrentCaller caller;
  private final FailedAttempts attempts;
  private final FailedAttempts.Limit wrongCodes;
  private final FailedAttempts.Limit usedCodes;
  private final Workshops workshops;

  JoinCodeLookup(
      CurrentCaller caller, FailedAttempts attempts, Settings settings, Workshops workshops) {
    this.caller = caller;
    this.attempts = attempts;
    this.workshops = workshops;
    wrongCodes =
        new FailedAttempts.Limit(
            "wrong_join_codes",
            settings.limits().wrongJoinCodes(),
            Duration.ofMinutes(1),
            new JoinReasons.TooManyWrongJoinCodes());
    usedCodes =
        new FailedAttempts.Limit("used_join_codes", 1, Duration.ofDays(1), wrongCodes.refusal());
  }

  /** Where a code led a moment ago. */
  record Match(UUID workshopId, String code) {}

  Match find(String typedCode) {
    String code = JoinCode.parse(typedCode).orElseThrow(JoinCodeLookup::unknownCode);
    Optional<UUID> userId = caller.optionalUserId();
    return userId.isPresent()
        ? find(code, userId.get().toString(), wrongCodes.guesses())
        : findForNetwork(code, caller.network());
  }

  /** A code that has worked from this network lately is no guess, so it is never held back. */
  private Match findForNetwork(String code, String network) {
    String use = network + " " + code;
    if (attempts.untilBelow(1, usedCodes, use).isPresent()) {
      return lookUp(code).orElseThrow(JoinCodeLookup::unknownCode);
    }
    Match found = find(code, network, wrongCodes.guesses() * PEOPLE_ON_A_NETWORK);
    attempts.record(usedCodes, use, "");
    return found;
  }

  /** After {@code ceiling} wrong codes, no answer depends on whether the code is right. */
  private Match find(String code, String subject, int ceiling) {
    requireBelow(ceiling, subject);
    Optional<Match> found = lookUp(code);
    if (found.isPresent()) {
      return found.get();
    }
    Optional<Duration> wait = attempts.untilBelow(wrongCodes.guesses(), wrongCodes, subject);
    attempts.record(wrongCodes, subject, code);
    throw wait.map(it -> attempts.refusal(wrongCodes, it)).orElseGet(JoinCodeLookup::unknownCode);
  }

  private void requireBelow(int guesses, String subject) {
    Optional<Duration> wait = attempts.untilBelow(guesses, wrongCodes, subject);
    if (wait.isPresent()) {
      throw attempts.refusal(wrongCodes, wait.get());
    }
  }

  private Optional<Match> lookUp(String code) {
    return workshops.idWithJoinCode(code).map(id -> new Match(id, code));
  }

  /** Under the lock: a code that was renewed since it was looked up lets nobody in. */
  static void requireSameCode(Match found, Commit commit) {
    if (!found.code().equals(commit.workshop().joinCode)) {
      throw unknownCode();
    }
  }

  /** Whether the join code is enough for this user, who has no seat. */
  static void requireAccess(Workshop workshop, User user) {
    if (workshop.access == Access.INVITATION) {
      throw new Refusal(new JoinReasons.WorkshopByInvitation());
    }
    if (workshop.access == Access.ACCOUNT) {
      user.requireAccount(new Reasons.WorkshopNeedsAccount());
    }
    if (!user.canSitIn(workshop.id)) {
      throw new Refusal(new JoinReasons.GuestBoundToAnotherWorkshop());
    }
  }

  static Refusal unknownCode() {
    return new Refusal(new JoinReasons.UnknownJoinCode());
  }
}
