package io.atelier.workshop.question;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(enumeration = {"pending", "open", "answered", "deleted"})
public enum QuestionStatus {
  PENDING,
  OPEN,
  ANSWERED,
  DELETED;

  /** Those of the questions that everyone sees. */
  static List<QuestionStatus> inRoom() {
    return Stream.of(values()).filter(QuestionStatus::isInRoom).toList();
  }

  boolean isInRoom() {
    return this == OPEN || this == ANSWERED;
  }

  @JsonValue
  public String wireName() {
    return name().toLowerCase(Locale.ROOT);
  }
}
