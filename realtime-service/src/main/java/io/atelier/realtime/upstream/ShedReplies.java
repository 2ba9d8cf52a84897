package io.atelier.realtime.upstream;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Json;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.CommandBatch;
import io.atelier.protocol.internal.JointBatch;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;

/** Recognises the answers of a replica that refused work for overload. */
final class ShedReplies {
  private ShedReplies() {}

  /** The refusal in a problem document, with its time to retry, if it is {@code overloaded}. */
  static Optional<Refusal> overloadIn(byte[] body) {
    JsonNode problem;
    try {
      problem = Json.MAPPER.readTree(body);
    } catch (IOException notJson) {
      return Optional.empty();
    }
    if (!problem.path("code").asText().equals(ErrorCode.OVERLOADED.wireName())) {
      return Optional.empty();
    }
    Duration wait = Duration.ofMillis(problem.path("retry_after_ms").asLong(1_000));
    return Optional.of(new Refusal(new Reasons.ServerBusy(), wait));
  }

  /** Whether it shed commands, which it does without looking for their receipts. */
  static boolean containsOverloaded(Object answer) {
    if (answer instanceof JointBatch.Replies joint) {
      return joint.workshops().values().stream().anyMatch(ShedReplies::containsOverloaded);
    }
    return answer instanceof CommandBatch.Replies replies
        && replies.frames().stream()
            .map(frame -> Json.read(frame, JsonNode.class).path("code").asText())
            .anyMatch(ErrorCode.OVERLOADED.wireName()::equals);
  }
}
