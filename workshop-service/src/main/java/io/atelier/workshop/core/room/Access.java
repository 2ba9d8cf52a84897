package io.atelier.workshop.core.room;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What it takes to get a seat. A personal link does for the join code. */
@Schema(
    name = "WorkshopAccess",
    enumeration = {"open", "account", "invitation"})
public enum Access {
  /** The join code. */
  OPEN,
  /** The join code and an account. */
  ACCOUNT,
  /** A personal link. */
  INVITATION;

  @JsonValue
  public String wireName() {
    return name().toLowerCase(Locale.ROOT);
  }
}
