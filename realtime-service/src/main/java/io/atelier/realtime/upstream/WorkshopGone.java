package io.atelier.realtime.upstream;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Json;
import java.io.IOException;

/** Recognises workshop-service's own answer that a workshop does not exist. */
final class WorkshopGone {
  /** Version 0.1.0 gives no reason, and has the same code for an unknown route. */
  private static final String DETAIL_WITHOUT_REASON = "There is no such workshop.";

  private WorkshopGone() {}

  static boolean isSaidBy(byte[] body) {
    JsonNode problem;
    try {
      problem = Json.MAPPER.readTree(body);
    } catch (IOException notJson) {
      return false;
    }
    if (!problem.path("code").asText().equals(ErrorCode.NOT_FOUND.wireName())) {
      return false;
    }
    return problem.has("reason")
        ? problem.at("/params/kind").asText().equals("workshop")
        : problem.path("detail").asText().equals(DETAIL_WITHOUT_REASON);
  }
}
