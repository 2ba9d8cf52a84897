package io.atelier.gateway.http;

import io.atelier.gateway.config.GatewayConfig;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.Routes;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Which pages may use the API from a browser: our own, and those of the listed front ends. */
@Singleton
public final class Origins {
  private static final Pattern FORM = Pattern.compile("[a-z][a-z0-9+.-]*://[\\w.:\\[\\]-]+");
  private static final Set<String> OTHER_SITES = Set.of("cross-site", "same-site");
  private static final String EXPOSED_HEADERS = String.join(", ", PassedHeaders.RESPONSE);
  private static final String ALLOWED_HEADERS = String.join(", ", PassedHeaders.REQUEST);

  private final PublicUrl publicUrl;
  private final Set<String> frontEnds;

  Origins(GatewayConfig config, PublicUrl publicUrl) {
    this.publicUrl = publicUrl;
    this.frontEnds = parse(config.corsOrigins().orElse(List.of()));
  }

  static Set<String> parse(List<String> setting) {
    Set<String> origins = setting.stream().map(Origins::normalize).collect(Collectors.toSet());
    if (!origins.stream().allMatch(FORM.asMatchPredicate())) {
      throw new IllegalStateException(
          "Set ATELIER_CORS_ORIGINS to origins like https://app.example.org, with no path and no *.");
    }
    return origins;
  }

  /** Spells an origin as browsers do. */
  static String normalize(String origin) {
    return origin
        .strip()
        .toLowerCase(Locale.ROOT)
        .replaceFirst("^(http://.*):80/?$|^(https://.*):443/?$|/$", "$1$2");
  }

  /** Whether a browser sent the request on behalf of a page that is not allowed to. */
  public boolean isForeign(Exchange exchange) {
    String origin = exchange.request().getHeader(HttpHeaders.ORIGIN);
    if (origin == null) {
      String site = exchange.request().getHeader("Sec-Fetch-Site");
      return site != null && OTHER_SITES.contains(site);
    }
    return !frontEnds.contains(origin) && !isOwn(origin, exchange);
  }

  /**
   * An https page counts even on a plain connection, since an unlisted proxy may have ended TLS.
   */
  private boolean isOwn(String origin, Exchange exchange) {
    String host = exchange.source().host();
    return origin.equals(publicUrl.origin())
        || origin.equals(normalize("https://" + host))
        || (!exchange.isSecure() && origin.equals(normalize("http://" + host)));
  }

  /** Lets a listed front end read the response, whatever it turns out to be. */
  public void addCorsHeaders(Exchange exchange) {
    if (frontEnds.isEmpty() || exchange.route() == Route.PAGE) {
      return;
    }
    MultiMap headers = exchange.response().headers().add(HttpHeaders.VARY, "Origin");
    String origin = exchange.request().getHeader(HttpHeaders.ORIGIN);
    if (origin != null && frontEnds.contains(origin)) {
      headers
          .set(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN, origin)
          .set(HttpHeaders.ACCESS_CONTROL_ALLOW_CREDENTIALS, "true")
          .set(
              HttpHeaders.ACCESS_CONTROL_EXPOSE_HEADERS,
              EXPOSED_HEADERS + ", Location, " + Routes.REQUEST_ID_HEADER);
    }
  }

  public Future<Void> answerPreflight(Exchange exchange) {
    if (isForeign(exchange)) {
      throw refusal();
    }
    return exchange
        .response()
        .setStatusCode(204)
        .putHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_METHODS, "GET, HEAD, POST, PUT, PATCH, DELETE")
        .putHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_HEADERS, "Authorization, " + ALLOWED_HEADERS)
        .putHeader(HttpHeaders.ACCESS_CONTROL_MAX_AGE, "600")
        .end();
  }

  public static Refusal refusal() {
    return new Refusal(new Reasons.ForeignOrigin());
  }
}
