package io.atelier.workshop.core.room;

import io.atelier.protocol.Refusal;
import java.text.Normalizer;
import java.util.Locale;

/** Labels on a participant, such as {@code os=windows}, that an audience can name. */
public final class Tags {
  public static final int MAX_EACH = 20;
  private static final int MAX_LENGTH = 60;

  private Tags() {}

  /** Tags that differ only in case or in spacing are one tag. */
  public static String read(String field, String typed) {
    String tag =
        Normalizer.normalize(typed, Normalizer.Form.NFKC)
            .strip()
            .replaceAll("\\s+", " ")
            .replaceAll(" ?= ?", "=")
            .toLowerCase(Locale.ROOT);
    if (!tag.matches("[^,\\p{Cc}]{1," + MAX_LENGTH + "}")) {
      throw Refusal.invalid(field, new RoomReasons.BadTag(MAX_LENGTH));
    }
    return tag;
  }
}
