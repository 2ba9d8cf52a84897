package io.atelier.workshop.roster.file;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A list of words and phrases, each a regular expression for text that has been {@link #fold}ed.
 */
final class Words {
  /** Longer text is no heading, name or status. */
  private static final int MAX_LENGTH = 300;

  /** In other scripts a mark makes another letter. */
  private static final Pattern ACCENT = Pattern.compile("(?<=[\\p{IsLatin}\\p{IsGreek}])\\p{Mn}+");

  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");

  /** Scripts that put no spaces between words, and the family name first. */
  static final String EAST_ASIAN = "\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}ー";

  private static final String LETTER = "[\\p{L}&&[^" + EAST_ASIAN + "]]";
  private static final Pattern UNSPACED = Pattern.compile("[" + EAST_ASIAN + "]");

  private final Pattern pattern;

  /** Commas separate the entries. A space within one is optional, as in "FirstName". */
  Words(String list) {
    List<String> entries =
        Stream.of(list.split(",", -1)).map(entry -> entry.strip().replace(" ", " ?")).toList();
    pattern =
        Pattern.compile(
            "(?<!%1$s)(?:%2$s)(?!%1$s)|%3$s"
                .formatted(LETTER, anyOf(entries, false), anyOf(entries, true)));
  }

  /** In lower case, without accents or punctuation, and with one space between words. */
  static String fold(String text) {
    if (text.length() > MAX_LENGTH) {
      return "";
    }
    String bare = ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    String lower = Normalizer.normalize(bare, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    return BETWEEN_WORDS
        .matcher(lower.replace("ß", "ss").replace('ı', 'i'))
        .replaceAll(" ")
        .strip();
  }

  boolean has(String folded) {
    return pattern.matcher(folded).matches();
  }

  boolean occurIn(String folded) {
    return pattern.matcher(folded).find();
  }

  String removeFrom(String folded) {
    return String.join(" ", pattern.matcher(folded).replaceAll(" ").strip().split(" +", -1));
  }

  private static String anyOf(List<String> entries, boolean unspaced) {
    return Stream.concat(
            entries.stream().filter(entry -> UNSPACED.matcher(entry).find() == unspaced),
            Stream.of("(?!)"))
        .collect(Collectors.joining("|"));
  }
}
