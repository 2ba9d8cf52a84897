package io.atelier.workshop.core.http;

import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.Caller;
import io.atelier.protocol.internal.Identity;
import jakarta.enterprise.context.RequestScoped;
import java.util.Optional;
import java.util.UUID;

/** Who the gateway says is making this request. */
@RequestScoped
public class CurrentCaller {
  private Caller caller = new Caller(null, "");

  void set(Caller caller) {
    this.caller = caller;
  }

  /** Refuses a caller who is not signed in. */
  public UUID userId() {
    return optionalUserId().orElseThrow(CurrentCaller::signInFirst);
  }

  /** Refuses a caller who is not signed in. */
  public UUID signInId() {
    return identity()
        .map(identity -> UUID.fromString(identity.signInId()))
        .orElseThrow(CurrentCaller::signInFirst);
  }

  public Optional<UUID> optionalUserId() {
    return identity().map(identity -> UUID.fromString(identity.userId()));
  }

  /**
   * Whom a limit counts against: the person if there is one, since a class may share an address.
   */
  public String limitSubject() {
    return identity().map(Identity::userId).orElse(caller.address());
  }

  private Optional<Identity> identity() {
    return Optional.ofNullable(caller.identity());
  }

  public static Refusal signInFirst() {
    return new Refusal(new Reasons.SignInRequired());
  }
}
