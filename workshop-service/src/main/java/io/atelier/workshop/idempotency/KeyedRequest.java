package io.atelier.workshop.idempotency;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import io.atelier.protocol.Json;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.core.identity.OpaqueTokens;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A request with an {@code Idempotency-Key}, as the hashes that are stored of it. */
public final class KeyedRequest {
  public static final String DESCRIPTION =
      "Makes the request safe to send again: the same key and body make nothing more.";
  private static final int MAX_KEY_LENGTH = 255;

  final byte[] keyHash;
  final byte[] requestHash;
  final Duration lifetime;

  private KeyedRequest(String scopedKey, Object request, Duration lifetime) {
    keyHash = OpaqueTokens.hash(scopedKey);
    // With the key in it, the hash does not give away a name that is easy to guess.
    requestHash = OpaqueTokens.hash(scopedKey + canonical(request));
    this.lifetime = lifetime;
  }

  /**
   * Empty without a key.
   *
   * @param scope whose key it is. The same key in another scope is another key.
   * @param request all that must be equal when it is sent again, compared as JSON
   */
  public static Optional<KeyedRequest> of(
      @Nullable String key, String scope, Object request, Duration lifetime) {
    if (key == null) {
      return Optional.empty();
    }
    if (key.length() > MAX_KEY_LENGTH || !key.matches("[ -~]+")) {
      throw Refusal.invalid(
          Routes.IDEMPOTENCY_KEY_HEADER, new IdempotencyReasons.NotAKey(MAX_KEY_LENGTH));
    }
    return Optional.of(new KeyedRequest(scope + "\n" + key + "\n", request, lifetime));
  }

  private static String canonical(Object request) {
    try {
      return Json.MAPPER
          .writer()
          .with(JsonNodeFeature.WRITE_PROPERTIES_SORTED)
          .writeValueAsString(request);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("A request that was read as JSON can be written as JSON", e);
    }
  }
}
