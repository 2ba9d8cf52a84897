package io.atelier.workshop.core.room;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(
    name = "WorkshopStatus",
    enumeration = {"scheduled", "live", "paused", "completed", "cancelled"})
public enum Status {
  SCHEDULED,
  LIVE,
  PAUSED,
  COMPLETED,
  CANCELLED;

  /** Whether the workshop is over, and so read-only. */
  public boolean isFinal() {
    return this == COMPLETED || this == CANCELLED;
  }

  @JsonValue
  public String wireName() {
    return name().toLowerCase(Locale.ROOT);
  }
}
