package io.atelier.workshop.core.job;

import java.util.List;
import java.util.Set;
import java.util.UUID;

/**
 * A job to be stored.
 *
 * @param people the users whom the payload names or is about. When one of them deletes their
 *     account, the job is deleted, even as a dead letter.
 */
public record Job<P>(UUID id, P payload, Set<UUID> people) {
  public static <P> Job<P> of(P payload) {
    return new Job<>(UUID.randomUUID(), payload, Set.of());
  }

  public Job<P> about(UUID... userIds) {
    return new Job<>(id, payload, Set.copyOf(List.of(userIds)));
  }

  /** While a job with this id waits, runs or is a dead letter, adding another does nothing. */
  public Job<P> withId(UUID chosenId) {
    return new Job<>(chosenId, payload, people);
  }
}
