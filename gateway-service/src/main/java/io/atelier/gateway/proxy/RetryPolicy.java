package io.atelier.gateway.proxy;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.Json;
import io.atelier.protocol.internal.Routes;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import java.io.IOException;
import java.util.Set;
import java.util.regex.Pattern;

/** Which requests may go to a second replica after a first one may have carried them out. */
final class RetryPolicy {
  private static final Set<HttpMethod> IDEMPOTENT =
      Set.of(HttpMethod.GET, HttpMethod.HEAD, HttpMethod.PUT, HttpMethod.DELETE);
  private static final Pattern COMMANDS = Pattern.compile("/api/v1/workshops/[^/]+/commands");

  private static final Pattern TAKES_KEY =
      Pattern.compile("/api/v1/(auth/guest|workshops(/[^/]+/duplicate)?)");

  private RetryPolicy() {}

  static boolean isSafeToRepeat(HttpMethod method, String path, MultiMap headers, Buffer body) {
    return IDEMPOTENT.contains(method)
        || (COMMANDS.matcher(path).matches() && hasId(body))
        || (headers.contains(Routes.IDEMPOTENCY_KEY_HEADER) && TAKES_KEY.matcher(path).matches());
  }

  private static boolean hasId(Buffer command) {
    try {
      JsonNode id = Json.MAPPER.readTree(command.getBytes()).path("id");
      return id.isTextual() && !id.textValue().isBlank();
    } catch (IOException malformed) {
      // Wording the refusal is for workshop-service.
      return false;
    }
  }
}
