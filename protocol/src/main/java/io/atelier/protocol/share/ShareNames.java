package io.atelier.protocol.share;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.JoinCode;
import io.atelier.protocol.Json;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells whose share a request uses, without the database: a workshop's by its id, and that of its
 * joins by their code. Each has one spelling, or a room could multiply its share.
 */
public final class ShareNames {
  private static final Pattern WORKSHOP =
      Pattern.compile("/(?:api/v1|internal)/workshops/(?!join$)([\\w-]{1,64})(?:/.*)?");
  private static final Pattern PREVIEW = Pattern.compile("/api/v1/join/([\\w-]{1,64})");
  private static final Set<String> JOINS = Set.of("/api/v1/auth/guest", "/api/v1/workshops/join");
  private static final int MAX_JOIN_BYTES = 4_096;

  private ShareNames() {}

  public static Optional<String> inPath(String path) {
    Matcher workshop = WORKSHOP.matcher(path);
    if (workshop.matches()) {
      return Optional.of(workshop.group(1).toLowerCase(Locale.ROOT));
    }
    Matcher preview = PREVIEW.matcher(path);
    return preview.matches() ? JoinCode.parse(preview.group(1)) : Optional.empty();
  }

  /** Whether {@link #inJoin} is worth calling for this request. */
  public static boolean isJoin(String path, int bodyBytes) {
    return JOINS.contains(path) && bodyBytes <= MAX_JOIN_BYTES;
  }

  public static Optional<String> inJoin(byte[] body) {
    try {
      JsonNode code = Json.MAPPER.readTree(body).path("join_code");
      return code.isTextual() ? JoinCode.parse(code.textValue()) : Optional.empty();
    } catch (IOException malformed) {
      return Optional.empty();
    }
  }
}
