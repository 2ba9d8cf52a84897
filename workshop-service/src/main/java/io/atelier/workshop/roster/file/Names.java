package io.atelier.workshop.roster.file;

import java.util.regex.Pattern;

/** Puts a person's name together from the columns that have it. */
final class Names {
  /** What Teams and Zoom add to a name. */
  private static final Pattern MEETING_MARK =
      Pattern.compile(
          "(?iu) \\((guest|external|unverified|(co-)?host|gast|extern|nicht überprüft|invité|externe|invitado|externo|ゲスト|外部)\\)$");

  private static final Pattern EAST_ASIAN = Pattern.compile("[" + Words.EAST_ASIAN + "\\p{Z}]+");

  private Names() {}

  /** Empty if the row has none. */
  static String in(Row row, Layout layout) {
    String whole = layout.cell(row, Use.NAME);
    if (whole.isEmpty()) {
      whole = turnedRound(layout.cell(row, Use.LAST_COMMA_FIRST));
    }
    return whole.isEmpty()
        ? joined(layout.cell(row, Use.FIRST_NAME), layout.cell(row, Use.LAST_NAME))
        : MEETING_MARK.matcher(whole).replaceFirst("");
  }

  private static String turnedRound(String name) {
    String[] parts = name.split(",", -1);
    return parts.length == 2 ? joined(parts[1].strip(), parts[0].strip()) : name;
  }

  private static String joined(String first, String last) {
    // Some type their whole name into one of the two fields.
    if (!first.isEmpty() && last.startsWith(first + " ")) {
      return last;
    }
    if (!last.isEmpty() && first.endsWith(" " + last)) {
      return first;
    }
    boolean familyFirst = EAST_ASIAN.matcher(first + last).matches();
    return (familyFirst ? last + " " + first : first + " " + last).strip();
  }
}
