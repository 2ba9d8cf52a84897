package io.atelier.workshop.moderation;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Joining;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Turns away whoever is banned, and everyone while the room is locked. */
@Singleton
final class JoinRestrictions {
  private final Sanctions sanctions;

  JoinRestrictions(Sanctions sanctions) {
    this.sanctions = sanctions;
  }

  void check(@Observes Joining joining) {
    Commit commit = joining.commit();
    if (commit.allOfCaller(joining.userId()).stream()
        .anyMatch(it -> sanctions.has(it, Sanction.BAN))) {
      throw new Refusal(new ModerationReasons.Banned());
    }
    if (commit.workshop().locked) {
      throw new Refusal(new ModerationReasons.WorkshopLocked());
    }
  }
}
