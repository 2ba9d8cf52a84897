package io.atelier.workshop.core.room;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Whether someone who has had a seat still has it, and if not, why. */
@Schema(
    name = "SeatStanding",
    enumeration = {"seated", "left", "removed", "banned"})
public enum Standing {
  SEATED,
  LEFT,
  REMOVED,
  BANNED;

  @JsonValue
  public String wireName() {
    return name().toLowerCase(Locale.ROOT);
  }
}
