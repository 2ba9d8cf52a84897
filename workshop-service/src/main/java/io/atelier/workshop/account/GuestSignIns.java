package io.atelier.workshop.account;

import io.atelier.workshop.core.identity.SignIns;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Signs a guest out of their devices. It needs a running transaction. */
@Singleton
public final class GuestSignIns {
  private final SignIns signIns;
  private final LinkTokens linkTokens;

  GuestSignIns(SignIns signIns, LinkTokens linkTokens) {
    this.signIns = signIns;
    this.linkTokens = linkTokens;
  }

  /** The device link goes first, or it could start a sign-in after the others have ended. */
  public void endAllBut(UUID guestId, UUID keptSignInId) {
    linkTokens.revokeAll(guestId);
    signIns.endOthers(guestId, keptSignInId);
  }
}
