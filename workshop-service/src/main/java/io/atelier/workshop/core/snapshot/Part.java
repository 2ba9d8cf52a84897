package io.atelier.workshop.core.snapshot;

import io.atelier.protocol.Json;
import io.atelier.workshop.core.identity.OpaqueTokens;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/**
 * One encoded member of a snapshot.
 *
 * @param text as {@code "name":value}
 * @param digest names the text to a node that may have it already; null where that saves nothing
 */
record Part(String text, @Nullable String digest) {
  private static final int MIN_DIGESTED_LENGTH = 512;

  static Part personal(SnapshotSection<?> section, Object value) {
    return new Part("\"" + section.name() + "\":" + Json.write(value), null);
  }

  static Part shared(SnapshotSection<?> section, Object value) {
    String text = personal(section, value).text();
    return new Part(
        text,
        text.length() < MIN_DIGESTED_LENGTH
            ? null
            : Base64.getEncoder().encodeToString(OpaqueTokens.hash(text)));
  }
}
