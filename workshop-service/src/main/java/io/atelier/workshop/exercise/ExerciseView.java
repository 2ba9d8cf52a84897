package io.atelier.workshop.exercise;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import io.atelier.protocol.Audience;
import io.atelier.protocol.Role;
import io.atelier.protocol.schema.Deletable;
import io.atelier.protocol.schema.Replacement;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A summary's members, and the text. */
@Schema(name = "Exercise")
public record ExerciseView(
    @JsonUnwrapped Summary summary,
    Body text,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String editVersion) {
  @Schema(name = "ExerciseSummary")
  public record Summary(
      UUID id,
      long seq,
      int version,
      @Deletable String title,
      @Schema(nullable = true) @Nullable Integer minutes,
      Phase status,
      @Schema(nullable = true) @Nullable Instant deadline,
      boolean hasSolution,
      boolean revealed) {}

  @Schema(name = "ExerciseText")
  public record Body(
      @Deletable String instructions,
      @Deletable String starterCode,
      @Deletable String language,
      @Deletable List<String> hints,
      @Deletable(becomes = Replacement.NULL) @Schema(nullable = true) @Nullable String solution) {}

  @Schema(
      name = "ExerciseStatus",
      enumeration = {"draft", "running", "ended"})
  public enum Phase {
    DRAFT,
    RUNNING,
    ENDED;

    /** Who knows that an exercise in this phase exists. */
    Audience audience() {
      return this == DRAFT ? Audience.STAFF : Audience.EVERYONE;
    }

    boolean isSeenBy(Role role) {
      return audience().roles().contains(role);
    }

    @JsonValue
    public String wireName() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
