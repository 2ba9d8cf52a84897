package io.atelier.workshop.poll;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.atelier.protocol.schema.Deletable;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A poll as one role sees it. What that role may not see is left out. */
@Schema(name = "Poll")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record PollView(
    UUID id,
    long seq,
    @Deletable String question,
    Kind kind,
    @Deletable List<String> options,
    boolean anonymous,
    Results results,
    @Nullable Results writtenResults,
    Phase status,
    boolean onStage,
    @Nullable Instant openedAt,
    boolean quiz,
    boolean revealed,
    @Nullable List<Integer> correct,
    @Nullable Integer ballotCount,
    @Nullable List<Integer> tally,
    @Nullable Integer correctCount,
    @Deletable @Nullable List<TextAnswer> answers,
    @Deletable @Nullable String editVersion) {

  @Schema(
      name = "PollKind",
      enumeration = {"single", "multiple", "rating", "text"})
  public enum Kind {
    @JsonProperty("single")
    SINGLE,
    @JsonProperty("multiple")
    MULTIPLE,
    @JsonProperty("rating")
    RATING,
    @JsonProperty("text")
    TEXT
  }

  @Schema(
      name = "PollResults",
      enumeration = {"live", "hidden"})
  public enum Results {
    @JsonProperty("live")
    LIVE,
    @JsonProperty("hidden")
    HIDDEN
  }

  @Schema(
      name = "PollStatus",
      enumeration = {"draft", "open", "closed"})
  public enum Phase {
    @JsonProperty("draft")
    DRAFT,
    @JsonProperty("open")
    OPEN,
    @JsonProperty("closed")
    CLOSED;

    boolean isSeenBy(boolean staff) {
      return staff || this != DRAFT;
    }
  }
}
