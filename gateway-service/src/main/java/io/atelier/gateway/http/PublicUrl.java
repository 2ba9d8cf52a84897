package io.atelier.gateway.http;

import io.atelier.gateway.config.GatewayConfig;
import io.atelier.protocol.internal.Routes;
import io.vertx.core.MultiMap;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The address under which people reach Atelier.
 *
 * @param origin absent unless it is configured
 * @param prefix empty, or a path that begins with a slash and does not end with one
 */
public record PublicUrl(@Nullable String origin, String prefix) {
  /** The prefix goes into HTML and a cookie unescaped, so it is kept to plain characters. */
  private static final Pattern FORM =
      Pattern.compile(
          "(?<origin>(?i:https?)://[\\w.:\\[\\]-]+)(?<prefix>(?:/[\\w~-][\\w.~-]*)*)/?");

  /** With one of these, there would be no telling whether a proxy has taken the prefix off. */
  private static final Pattern AMBIGUOUS_PREFIX = Pattern.compile("/(api|assets)(/.*)?");

  static PublicUrl parse(Optional<String> setting) {
    if (setting.isEmpty()) {
      return new PublicUrl(null, "");
    }
    Matcher url = FORM.matcher(setting.get().strip());
    if (!url.matches() || AMBIGUOUS_PREFIX.matcher(url.group("prefix")).matches()) {
      throw new IllegalStateException(
          "Set ATELIER_PUBLIC_URL to an address like https://example.org/workshops/,"
              + " whose path does not begin with /api or /assets.");
    }
    return new PublicUrl(Origins.normalize(url.group("origin")), url.group("prefix"));
  }

  boolean isSecure() {
    return origin != null && origin.startsWith("https:");
  }

  /** Tells an inner service the address to put in links, for this request's answer alone. */
  public void setForwardedHeaders(Exchange exchange, MultiMap headers) {
    headers
        .set(Routes.SCHEME_HEADER, exchange.isSecure() ? "https" : "http")
        .set(
            Routes.HOST_HEADER,
            origin == null ? exchange.source().host() : origin.substring(origin.indexOf("//") + 2));
    if (!prefix.isEmpty()) {
      headers.set(Routes.PREFIX_HEADER, prefix);
    }
  }

  /** The path without the prefix, which a proxy may have taken off already. */
  String strip(String path) {
    if (path.equals(prefix)) {
      return "/";
    }
    return path.startsWith(prefix + "/") ? path.substring(prefix.length()) : path;
  }

  @Singleton
  static final class Producer {
    @Singleton
    @Produces
    PublicUrl publicUrl(GatewayConfig config) {
      return parse(config.publicUrl());
    }
  }
}
