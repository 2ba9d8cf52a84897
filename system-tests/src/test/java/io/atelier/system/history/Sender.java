package io.atelier.system.history;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.system.harness.Commands;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.Workshop;
import io.atelier.system.history.History.Acknowledgement;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Someone who keeps sending messages, and sends each again under the same id until it is
 * acknowledged. One thread calls {@link #step}; any may read the results.
 */
abstract class Sender {
  /** Under an attendee's limit of five a second, on average. */
  private static final int MEAN_PAUSE_MS = 250;

  final Person person;
  final Workshop workshop;
  final Random random;

  private final Queue<Acknowledgement> acknowledgements = new ConcurrentLinkedQueue<>();
  private final Queue<String> unexpected = new ConcurrentLinkedQueue<>();
  private final List<String> types;
  private int composed;
  private Instant nextMessageAt = Instant.MIN;

  Sender(Person person, Workshop workshop, List<String> types, long seed) {
    this.person = person;
    this.workshop = workshop;
    this.types = types;
    this.random = new Random(seed);
  }

  /** Does whatever is due, which includes new messages only while {@code sending}. */
  abstract void step(boolean sending);

  /** Whether every command has its ack. */
  abstract boolean isSettled();

  /** The next message, if it is time for one. */
  final Optional<JsonNode> compose() {
    if (Instant.now().isBefore(nextMessageAt)) {
      return Optional.empty();
    }
    nextMessageAt = Instant.now().plusMillis(random.nextInt(2 * MEAN_PAUSE_MS));
    String type = types.get(random.nextInt(types.size()));
    return Optional.of(Commands.message(type, person.name() + " № " + ++composed));
  }

  final void acknowledged(JsonNode command, JsonNode ack) {
    acknowledgements.add(Acknowledgement.of(command, ack));
  }

  /** Notes something that no fault excuses, such as a refusal that is not retryable. */
  final void recordUnexpected(Object by) {
    unexpected.add(person.name() + " got " + by);
  }

  final List<Acknowledgement> acknowledgements() {
    return List.copyOf(acknowledgements);
  }

  final List<String> unexpected() {
    return List.copyOf(unexpected);
  }
}
