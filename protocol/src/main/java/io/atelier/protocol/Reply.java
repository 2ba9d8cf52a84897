package io.atelier.protocol;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.atelier.protocol.schema.WireName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one answer that each command gets. */
public sealed interface Reply {

  /** The command is committed. {@code seq} is its workshop's head just after it. */
  @WireName("ack")
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Ack(String type, @Nullable String id, long seq, JsonNode result) implements Reply {
    public static Ack of(@Nullable String id, long seq, JsonNode result) {
      return new Ack("ack", id, seq, result);
    }
  }

  /** The command was refused or, with the code {@code unavailable}, its outcome is unknown. */
  @WireName("error")
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  record Refused(
      String type,
      @Nullable String id,
      ErrorCode code,
      String message,
      boolean retryable,
      @Nullable Long retryAfterMs,
      List<FieldError> errors,
      @Nullable String reason,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable ObjectNode params)
      implements Reply {

    public static Refused of(@Nullable String id, Refusal refusal) {
      return new Refused(
          "error",
          id,
          refusal.code(),
          refusal.getMessage(),
          refusal.code().retryable(),
          refusal.retryAfterMs(),
          refusal.errors(),
          refusal.reason(),
          refusal.params());
    }
  }
}
