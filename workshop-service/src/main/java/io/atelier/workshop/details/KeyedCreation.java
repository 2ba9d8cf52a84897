package io.atelier.workshop.details;

import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.room.Participants;
import io.atelier.workshop.core.room.WorkshopView;
import io.atelier.workshop.core.room.Workshops;
import io.atelier.workshop.idempotency.IdempotencyKeys;
import io.atelier.workshop.idempotency.KeyedRequest;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes a workshop at most once for each of a user's idempotency keys. */
@Singleton
final class KeyedCreation {
  private static final Duration KEY_LIFETIME = Duration.ofDays(1);

  private final Transactions transactions;
  private final IdempotencyKeys keys;
  private final Workshops workshops;
  private final Participants participants;

  KeyedCreation(
      Transactions transactions,
      IdempotencyKeys keys,
      Workshops workshops,
      Participants participants) {
    this.transactions = transactions;
    this.keys = keys;
    this.workshops = workshops;
    this.participants = participants;
  }

  /**
   * Makes a workshop in a transaction of its own, and within it passes the result through {@code
   * remember}.
   */
  @FunctionalInterface
  interface Creation {
    WorkshopView run(UnaryOperator<WorkshopView> remember);
  }

  WorkshopView once(UUID userId, @Nullable String key, Object request, Creation creation) {
    Optional<KeyedRequest> keyed = KeyedRequest.of(key, userId.toString(), request, KEY_LIFETIME);
    Optional<WorkshopView> earlier = keyed.flatMap(this::madeBy);
    if (earlier.isPresent()) {
      return earlier.get();
    }
    try {
      return creation.run(
          made -> {
            keyed.ifPresent(it -> keys.store(it, new IdempotencyKeys.Made(made.id(), userId)));
            return made;
          });
    } catch (Refusal refusal) {
      // The loser of a race for the key has been rolled back, and answers as the winner did.
      return keyed.flatMap(this::madeBy).orElseThrow(() -> refusal);
    }
  }

  private Optional<WorkshopView> madeBy(KeyedRequest request) {
    return transactions.readAtOneMoment(
        () ->
            keys.find(request)
                .map(
                    made ->
                        WorkshopView.of(
                            workshops.require(made.workshopId()),
                            participants.requireSeated(
                                    made.workshopId(), made.userId(), Role.ANYONE)
                                .role)));
  }
}
