package io.atelier.workshop.core.input;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What someone typed into a search box, and the one rule for what it finds. The web client's
 * ui/search.ts has the same rule: both are tested with searchCases.json.
 *
 * <p>The rule is applied only here, since the database's idea of case depends on its locale. The
 * database picks the candidates by their {@link #storedKey stored keys}, so a change to the rule
 * needs a migration that sets those to null.
 */
public final class Search {
  /**
   * An SQL condition that holds for every row that a search finds, and for few others. Its argument
   * is {@link #patterns}.
   */
  public static final String CANDIDATE = "(search_key is null or search_key like all (?))";

  private static final int ROWS_A_STEP = 1_000;
  private static final String BETWEEN_WORDS = "\\s\\p{Z},、،・·";
  private static final Pattern WORD_BREAK = Pattern.compile("[" + BETWEEN_WORDS + "]+");

  /** Accents, invisible characters, hyphens, apostrophes and full stops. */
  private static final Pattern IGNORED =
      Pattern.compile(
          "[" + BETWEEN_WORDS + "\\p{Mn}\\p{Cf}\\p{Pd}−⁃ーـ\\p{Pi}\\p{Pf}'\"`′‵׳ʹ-ʿˈˊˋꞋ.]");

  /** Letters that Unicode does not decompose, each with what people type in its place. */
  private static final Map<Character, String> PLAIN_LETTERS =
      Pattern.compile(" ")
          .splitAsStream(
              "ØO ŁL ĐD ÐD ÞTH ÆAE ŒOE ĦH ŦT ŊN ƏE ƐE ƆO ƁB ƊD ƘK ƳY"
                  + " ぁあ ぃい ぅう ぇえ ぉお っつ ゃや ゅゆ ょよ ゎわ ゕか ゖけ"
                  + " ىي یي کك ةه")
          .collect(Collectors.toUnmodifiableMap(it -> it.charAt(0), it -> it.substring(1)));

  private final String typed;
  private final List<String> words;

  private Search(String typed) {
    this.typed = typed;
    words =
        WORD_BREAK
            .splitAsStream(Normalizer.normalize(typed, Normalizer.Form.NFKC))
            .map(Search::keyOf)
            .filter(word -> !word.isEmpty())
            .distinct()
            .toList();
  }

  /** Reads the parameter {@code q}. One that is absent or blank finds everything. */
  public static Search of(@Nullable String q) {
    return new Search(Input.storable("q", requireNonNullElse(q, "").strip()));
  }

  /** Reads up to {@code count} candidates in a list, from the one that follows a position. */
  @FunctionalInterface
  public interface Rows<R> {
    List<R> after(long position, int count);
  }

  /**
   * For the column {@code search_key}. The text as it was typed serves a search for punctuation.
   */
  public static String storedKey(@Nullable String name, @Nullable String email) {
    String text = requireNonNullElse(name, "") + requireNonNullElse(email, "");
    return keyOf(text) + text;
  }

  /** The argument of {@link #CANDIDATE}. */
  public String[] patterns() {
    return (words.isEmpty() ? List.of(typed) : words)
        .stream()
            .map(word -> "%" + word.replaceAll("[\\\\%_]", "\\\\$0") + "%")
            .toArray(String[]::new);
  }

  public boolean isBlank() {
    return typed.isEmpty();
  }

  /** Whether each word is a part of the name. Mere punctuation is looked for as it was typed. */
  public boolean finds(String name) {
    return words.isEmpty() ? name.contains(typed) : words.stream().allMatch(keyOf(name)::contains);
  }

  /** Whether each word is a part of either. */
  public boolean finds(@Nullable String name, @Nullable String email) {
    return finds(requireNonNullElse(name, "") + "\0" + requireNonNullElse(email, ""));
  }

  /** The first {@code count} rows that are found. It holds only one step of the list in memory. */
  public <R> List<R> scan(
      long after, int count, Rows<R> rows, ToLongFunction<R> position, Predicate<R> isFound) {
    if (isBlank()) {
      return rows.after(after, count);
    }
    List<R> found = new ArrayList<>();
    long last = after;
    // The first step is enough unless it meets rows that have no key yet.
    for (int size = count; ; size = ROWS_A_STEP) {
      List<R> step = rows.after(last, size);
      step.stream().filter(isFound).limit((long) count - found.size()).forEach(found::add);
      if (found.size() == count || step.size() < size) {
        return found;
      }
      last = position.applyAsLong(step.get(size - 1));
    }
  }

  private static String keyOf(String text) {
    // Lower case and then upper case also unites ẞ with SS, ı with I, and the two small sigmas.
    String capitals =
        Normalizer.normalize(text, Normalizer.Form.NFKD)
            .toLowerCase(Locale.ROOT)
            .toUpperCase(Locale.ROOT);
    StringBuilder key = new StringBuilder();
    IGNORED
        .matcher(capitals)
        .replaceAll("")
        .chars()
        .mapToObj(Search::asHiragana)
        .forEach(letter -> key.append(PLAIN_LETTERS.getOrDefault(letter, letter.toString())));
    return key.toString();
  }

  private static char asHiragana(int letter) {
    return (char) (letter >= 'ァ' && letter <= 'ヶ' ? letter - 'ァ' + 'ぁ' : letter);
  }
}
