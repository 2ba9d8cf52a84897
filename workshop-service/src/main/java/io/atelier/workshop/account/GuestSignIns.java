package io.atelier.workshop.account;

import io.atelier.workshop.carryover.EarlierGuests;
import io.atelier.workshop.core.identity.SignIns;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Signs guests out of their devices. Each method needs a running transaction. */
@Singleton
public final class GuestSignIns {
  private final SignIns signIns;
  private final LinkTokens linkTokens;
  private final EarlierGuests earlierGuests;

  GuestSignIns(SignIns signIns, LinkTokens linkTokens, EarlierGuests earlierGuests) {
    this.signIns = signIns;
    this.linkTokens = linkTokens;
    this.earlierGuests = earlierGuests;
  }

  /** The device link goes first, or it could start a sign-in after the others have ended. */
  public int endAllBut(UUID guestId, UUID keptSignInId) {
    linkTokens.revokeAll(guestId);
    return signIns.endOthers(guestId, keptSignInId);
  }

  /** Of the guests that this user was before. It returns how many it ended. */
  int endEarlier(UUID userId) {
    int ended = 0;
    for (UUID guestId : earlierGuests.takeOver(userId)) {
      linkTokens.revokeAll(guestId);
      ended += signIns.endAll(guestId);
    }
    return ended;
  }
}
