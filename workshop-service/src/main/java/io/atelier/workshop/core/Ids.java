package io.atelier.workshop.core;

import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import java.util.Optional;
import java.util.UUID;

/** Ids are opaque text to clients and UUIDs in the database. */
public final class Ids {
  private Ids() {}

  /** Takes only the spelling that we hand out, so that one thing never has two ids. */
  public static Optional<UUID> parse(String text) {
    try {
      return Optional.of(UUID.fromString(text)).filter(id -> id.toString().equals(text));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** An id that names a thing of the given kind, such as "workshop", or else "not found". */
  public static UUID of(String kind, String text) {
    return parse(text).orElseThrow(() -> notFound(kind));
  }

  public static Refusal notFound(String kind) {
    return new Refusal(new Reasons.NotFound(kind));
  }
}
