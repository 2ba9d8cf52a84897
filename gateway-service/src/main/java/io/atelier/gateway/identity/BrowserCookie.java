package io.atelier.gateway.identity;

import io.vertx.core.http.HttpServerRequest;
import java.time.Duration;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A random id by which workshop-service knows a browser that an account has signed in from. It
 * names nobody and opens nothing, and one that is made up is simply unknown there.
 */
final class BrowserCookie {
  static final String NAME = "atelier_browser";
  static final Duration LIFETIME = Duration.ofDays(365);
  private static final Pattern ID = Pattern.compile("[\\w-]{43}");

  private BrowserCookie() {}

  static @Nullable String read(HttpServerRequest request) {
    return Credential.cookie(request, NAME).filter(ID.asMatchPredicate()).orElse(null);
  }
}
