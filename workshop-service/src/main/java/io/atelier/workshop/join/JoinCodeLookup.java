package io.atelier.workshop.join;

import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.http.CurrentCaller;
import io.atelier.workshop.core.identity.FailedAttempts;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.room.Access;
import io.atelier.workshop.core.room.JoinCodes;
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

  private final CurrentCaller caller;
  private final FailedAttempts attempts;
  private final FailedAttempts.Limit wrongCodes;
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
  }

  /** Where a code led a moment ago. */
  record Match(UUID workshopId, String code) {}

  Match find(String typedCode) {
    String code = JoinCodes.parse(typedCode).orElseThrow(JoinCodeLookup::unknownCode);
    String subject = caller.limitSubject();
    attempts.check(wrongCodes, subject);
    Optional<Match> found = workshops.idWithJoinCode(code).map(id -> new Match(id, code));
    if (found.isEmpty()) {
      attempts.record(wrongCodes, subject, code);
    }
    return found.orElseThrow(JoinCodeLookup::unknownCode);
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
