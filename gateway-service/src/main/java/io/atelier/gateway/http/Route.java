package io.atelier.gateway.http;

import io.vertx.core.http.HttpMethod;
import java.util.regex.Pattern;

/** What the gateway does with a request. Whatever is not listed here as open needs a token. */
public enum Route {
  /** A path that two servers might read differently. */
  MALFORMED,
  UNKNOWN,
  /** A page or a file of the web client. */
  PAGE,
  PREFLIGHT,
  /** The API routes that need no token. */
  OPEN_API,
  /** Single sign-on: open, and reached by a redirect from another site. */
  SSO,
  API,
  UPLOAD,
  SOCKET;

  private static final String API_ROOT = "/api/v1/";

  /** Separators and control characters, plain or encoded; encoded dots and percent signs. */
  private static final Pattern AMBIGUOUS =
      Pattern.compile(
          "[^!-~]|[;\\\\]|//|/\\.\\.?(/|$)|%(?![0-9a-f]{2})|%([01].|7f|2[5ef]|3b|5c)",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern RESERVED = Pattern.compile("/(api|internal|q)(/.*)?");
  private static final Pattern OPEN_READS =
      Pattern.compile("auth/options|join/[^/]+|openapi\\.json");
  private static final Pattern OPEN_POSTS =
      Pattern.compile(
          "auth/(register|login|guest|reset|device|link-check|personal-link(/preview)?)|terminal-lines");
  private static final Pattern FILES = Pattern.compile("workshops/[^/]+/(files(/.*)?|roster)");
  private static final Pattern SOCKETS = Pattern.compile("workshops/[^/]+/ws");

  /** Takes the path as it was sent, not decoded, without the public prefix. */
  static Route of(HttpMethod method, String path) {
    if (!path.startsWith("/") || AMBIGUOUS.matcher(path).find()) {
      return MALFORMED;
    }
    if (!path.startsWith(API_ROOT)) {
      return RESERVED.matcher(path).matches() ? UNKNOWN : PAGE;
    }
    String rest = path.substring(API_ROOT.length());
    if (method.equals(HttpMethod.OPTIONS)) {
      return PREFLIGHT;
    }
    if (method.equals(HttpMethod.GET) && SOCKETS.matcher(rest).matches()) {
      return SOCKET;
    }
    if (method.equals(HttpMethod.GET) && rest.equals("auth/sso")) {
      return SSO;
    }
    if (isRead(method)) {
      return OPEN_READS.matcher(rest).matches() ? OPEN_API : API;
    }
    if (method.equals(HttpMethod.POST) && OPEN_POSTS.matcher(rest).matches()) {
      return OPEN_API;
    }
    boolean sendsFile = method.equals(HttpMethod.POST) || method.equals(HttpMethod.PUT);
    return sendsFile && FILES.matcher(rest).matches() ? UPLOAD : API;
  }

  public static boolean isRead(HttpMethod method) {
    return method.equals(HttpMethod.GET) || method.equals(HttpMethod.HEAD);
  }
}
