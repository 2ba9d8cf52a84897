package io.atelier.protocol;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;

/** The form of a join code. The gateway reads codes too, to count a workshop's joins together. */
public final class JoinCode {
  public static final String ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
  public static final int LENGTH = 9;

  private JoinCode() {}

  /**
   * Reads a code as people type it: in either case or in full width, with any separators, with
   * letters for the digits that they resemble, or inside its join link.
   */
  public static Optional<String> parse(String typed) {
    String code =
        Normalizer.normalize(typed, Normalizer.Form.NFKC)
            .replaceFirst("(?s)^.*/j/([^/?#]*).*$", "$1")
            .toUpperCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\p{N}]|\u30fc", "")
            .replace('O', '0')
            .replace('I', '1')
            .replace('L', '1');
    return Optional.of(code).filter(bare -> bare.matches("[" + ALPHABET + "]{" + LENGTH + "}"));
  }
}
