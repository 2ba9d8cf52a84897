package io.atelier.system.history;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.system.harness.Answer;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.Workshop;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A member of staff without a socket. They also renew the join code, which attendees never see. */
final class HttpSender extends Sender {
  private static final Duration RETRY_PAUSE = Duration.ofMillis(100);

  private final Queue<String> failures = new ConcurrentLinkedQueue<>();
  private volatile @Nullable JsonNode unacknowledged;
  private Instant retryAt = Instant.MIN;

  HttpSender(Person person, Workshop workshop, long seed) {
    super(person, workshop, List.of("chat", "announcement"), seed);
  }

  @Override
  void step(boolean sending) {
    if (unacknowledged == null && sending) {
      unacknowledged = compose().orElse(null);
    }
    JsonNode command = unacknowledged;
    if (command == null || Instant.now().isBefore(retryAt)) {
      return;
    }
    Optional<JsonNode> ack = attempt(() -> person.command(workshop, command));
    if (ack.isPresent()) {
      acknowledged(command, ack.get());
      attempt(
          () ->
              random.nextInt(4) == 0
                  ? person.post(workshop.path("join-code"))
                  : person.get(workshop.path("snapshot")));
      unacknowledged = null;
    }
  }

  private Optional<JsonNode> attempt(Supplier<Answer> request) {
    try {
      Answer answer = request.get();
      if (answer.status() == 200) {
        return Optional.of(answer.body());
      }
      failures.add(answer.body().toString());
      if (!answer.body().path("retryable").asBoolean()) {
        recordUnexpected(answer);
      }
    } catch (UncheckedIOException e) {
      failures.add(e.toString());
    }
    retryAt = Instant.now().plus(RETRY_PAUSE);
    return Optional.empty();
  }

  @Override
  boolean isSettled() {
    return unacknowledged == null;
  }

  /** Every request that was not answered with 200. */
  List<String> failures() {
    return List.copyOf(failures);
  }
}
