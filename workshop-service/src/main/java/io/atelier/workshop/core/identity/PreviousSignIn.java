package io.atelier.workshop.core.identity;

import io.atelier.workshop.core.http.CurrentCaller;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The sign-in that a request for another one came with.
 *
 * @param samePerson false if the request says that it is from someone else at a shared computer
 */
public record PreviousSignIn(UUID id, UUID userId, boolean samePerson) {
  public static final String SAME_PERSON =
      "False signs out the guest that the caller is, if the request succeeds, and leaves their seats behind.";

  /** It reads the request, so call it before the request leaves its thread. */
  public static Optional<PreviousSignIn> of(CurrentCaller caller, @Nullable Boolean samePerson) {
    return caller
        .optionalUserId()
        .map(
            userId ->
                new PreviousSignIn(caller.signInId(), userId, !Boolean.FALSE.equals(samePerson)));
  }
}
