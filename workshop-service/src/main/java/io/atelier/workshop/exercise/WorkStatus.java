package io.atelier.workshop.exercise;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Where an attendee is with an exercise. Silence is not stored: it is having no {@link Work}. */
@Schema(
    name = "WorkStatus",
    enumeration = {"working", "done", "stuck", "silent"})
public enum WorkStatus {
  WORKING,
  DONE,
  STUCK,
  SILENT;

  @JsonValue
  public String wireName() {
    return name().toLowerCase(Locale.ROOT);
  }
}
