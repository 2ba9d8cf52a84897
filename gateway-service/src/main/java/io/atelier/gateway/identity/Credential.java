package io.atelier.gateway.identity;

import io.netty.handler.codec.http.cookie.ServerCookieDecoder;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import java.util.Optional;

/**
 * The token that a request came with.
 *
 * @param explicit whether it was in the Authorization header, which no browser adds by itself
 */
record Credential(String token, boolean explicit) {
  static final String COOKIE = "atelier_token";
  private static final String BEARER = "Bearer ";

  /** Other schemes are passed over: a proxy in front may use Basic for a gate of its own. */
  static Optional<Credential> of(HttpServerRequest request) {
    String authorization = request.getHeader(HttpHeaders.AUTHORIZATION);
    if (authorization != null && authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
      return Optional.of(new Credential(authorization.substring(BEARER.length()).strip(), true));
    }
    return cookie(request, COOKIE).map(token -> new Credential(token, false));
  }

  /** Of several with one name, browsers put the one with the longest path first. */
  static Optional<String> cookie(HttpServerRequest request, String name) {
    return request.headers().getAll(HttpHeaders.COOKIE).stream()
        .flatMap(header -> ServerCookieDecoder.LAX.decodeAll(header).stream())
        .filter(cookie -> cookie.name().equals(name))
        .findFirst()
        .map(cookie -> cookie.value());
  }

  @Override
  public String toString() {
    return "Credential[hidden]";
  }
}
