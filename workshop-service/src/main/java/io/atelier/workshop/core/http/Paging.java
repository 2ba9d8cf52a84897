package io.atelier.workshop.core.http;

import io.atelier.protocol.FieldReasons;
import io.atelier.protocol.Refusal;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalLong;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The {@code limit} and {@code cursor} of a request for a list. */
public final class Paging {
  private static final int DEFAULT_LIMIT = 100;
  private static final int MAX_LIMIT = 1_000;

  @RestQuery @Nullable String limit;
  @RestQuery @Nullable String cursor;

  /** A limit above the most that a page holds is lowered to that. */
  public int limit() {
    long asked = number("limit", limit).orElse(DEFAULT_LIMIT);
    if (asked == 0) {
      throw Refusal.invalid("limit", new FieldReasons.TooSmall(1));
    }
    return (int) Math.min(asked, MAX_LIMIT);
  }

  /** The position of the previous page's last item. */
  public OptionalLong cursor() {
    return number("cursor", cursor);
  }

  /** As {@link #cursor}, where a position may not fit a long. */
  public Optional<BigDecimal> wideCursor() {
    return digits("cursor", cursor, 36).map(BigDecimal::new);
  }

  /** Reads a query parameter by hand, since the framework answers 404 to one it cannot convert. */
  public static OptionalLong number(String field, @Nullable String text) {
    return digits(field, text, 18).stream().mapToLong(Long::parseLong).findFirst();
  }

  private static Optional<String> digits(String field, @Nullable String text, int most) {
    if (text == null || text.isEmpty()) {
      return Optional.empty();
    }
    if (text.length() > most || !text.matches("[0-9]+")) {
      throw Refusal.invalid(field, new FieldReasons.NotACount());
    }
    return Optional.of(text);
  }
}
