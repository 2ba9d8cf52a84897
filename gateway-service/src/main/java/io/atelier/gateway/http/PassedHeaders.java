package io.atelier.gateway.http;

import io.atelier.protocol.internal.Routes;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** The headers that cross the gateway. Any other is dropped, in both directions. */
public final class PassedHeaders {
  public static final List<String> REQUEST =
      List.of(
          "Accept",
          "Accept-Encoding",
          "Accept-Language",
          "Content-Disposition",
          "Content-Type",
          Routes.IDEMPOTENCY_KEY_HEADER,
          "If-Match",
          "If-Modified-Since",
          "If-None-Match",
          "If-Range",
          "If-Unmodified-Since",
          "Range");

  public static final List<String> RESPONSE =
      List.of(
          "Accept-Ranges",
          "Allow",
          "Cache-Control",
          "Content-Disposition",
          "Content-Encoding",
          "Content-Language",
          "Content-Length",
          "Content-Range",
          "Content-Type",
          "ETag",
          "Expires",
          "Last-Modified",
          "Retry-After",
          "Vary",
          "WWW-Authenticate");

  public static final List<String> UPGRADE_REQUEST =
      List.of("Sec-WebSocket-Extensions", "Sec-WebSocket-Key", "Sec-WebSocket-Version");

  public static final List<String> UPGRADE_RESPONSE =
      List.of("Sec-WebSocket-Accept", "Sec-WebSocket-Extensions", "Sec-WebSocket-Version");

  private PassedHeaders() {}

  /**
   * Adds the named headers, as one side's {@code getAll} gives them, by the other's {@code add}.
   */
  public static void copy(
      List<String> names, Function<String, List<String>> from, BiConsumer<String, String> to) {
    for (String name : names) {
      from.apply(name).forEach(value -> to.accept(name, value));
    }
  }
}
