package io.atelier.workshop.core.input;

import io.atelier.protocol.FieldReasons;
import io.atelier.protocol.Refusal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rule for a link that people will click. */
public final class WebLinks {

  private static final Pattern LINK =
      Pattern.compile("(?i)https?://[^\\s\\p{Cntrl}/\\\\?#][^\\s\\p{Cntrl}]*");

  private WebLinks() {}

  /** Looser than a URI's grammar, as browsers are, but never a scheme that runs script. */
  public static boolean isValid(String link) {
    return LINK.matcher(link).matches();
  }

  /** Reads an optional link, where blank means none. */
  public static @Nullable String read(String field, @Nullable String text) {
    if (text == null || text.isBlank()) {
      return null;
    }
    if (!isValid(text.strip())) {
      throw Refusal.invalid(field, new FieldReasons.NotAWebLink());
    }
    return text.strip();
  }
}
