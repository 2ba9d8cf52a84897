package io.atelier.realtime.upstream;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Json;
import io.atelier.protocol.internal.CommandBatch;
import io.atelier.protocol.internal.JointBatch;

/** Tells whether a replica shed commands without looking for their receipts. */
final class ShedReplies {
  private ShedReplies() {}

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
