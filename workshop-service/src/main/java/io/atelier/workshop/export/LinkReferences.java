package io.atelier.workshop.export;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes one text's reference links as inline links, for {@link AuthoredLinks} to judge. The notes
 * join many texts, in which one name could stand for different addresses.
 */
final class LinkReferences {
  /** A long address that is used many times must not multiply the text's size. */
  private static final int MAX_ADDED_CHARACTERS = 50_000;

  private static final Pattern DEFINITION =
      Pattern.compile(
          " {0,3}\\[(?<name>[^\\[\\]]++)\\]: *+<?(?<address>%s[^\\s<>\\\\]++)>?(?: ++[\"'(].*[\"')])? *+"
              .formatted(AuthoredLinks.SCHEME));
  private static final Pattern USE =
      Pattern.compile(
          Markdown.CODE_SPAN
              + "|\\\\\\p{Punct}|\\[(?<label>%s)\\](?:\\[(?<name>[^\\[\\]]*+)\\])?+(?!\\()"
                  .formatted(AuthoredLinks.LABEL));

  private final Map<String, String> addresses = new HashMap<>();
  private int added;

  /** Whether the line defines a name. The first definition of each counts. */
  boolean define(String line) {
    Matcher definition = DEFINITION.matcher(line);
    if (!definition.matches()) {
      return false;
    }
    addresses.putIfAbsent(keyOf(definition.group("name")), definition.group("address"));
    return true;
  }

  String resolve(String paragraph) {
    Matcher use = USE.matcher(paragraph);
    return use.replaceAll(unused -> Matcher.quoteReplacement(written(use)));
  }

  private String written(Matcher use) {
    String label = use.group("label");
    if (label == null) {
      return use.group();
    }
    String name = use.group("name");
    String address = addresses.get(keyOf(name == null || name.isEmpty() ? label : name));
    if (address == null || added + address.length() > MAX_ADDED_CHARACTERS) {
      return use.group();
    }
    added += address.length();
    return "[" + label + "](<" + address + ">)";
  }

  private static String keyOf(String name) {
    return name.strip().replaceAll("\\s+", " ").toLowerCase(Locale.ROOT);
  }
}
