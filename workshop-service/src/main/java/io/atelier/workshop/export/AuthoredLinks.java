package io.atelier.workshop.export;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps the links in a line that staff wrote. As on the page, only web and mail addresses are
 * links, and an image is a link to it. Each link is written anew from its parts, so nothing else
 * gets out.
 */
final class AuthoredLinks {
  static final String SCHEME = "(?i:https?://|mailto:)";
  static final String LABEL = "(?:[^\\[\\]]++|\\[[^\\[\\]]*+\\])*+";
  private static final String IN_ANGLES = "<" + SCHEME + "[^\\s<>\\\\]++>";
  private static final String BALANCED = SCHEME + "(?:[^\\s()<>\\\\]++|\\([^\\s()<>\\\\]*+\\))++";
  private static final String TITLE = " ++\"[^\"<>\\\\`{}]*+\"";

  private static final Pattern PART =
      Pattern.compile(
          String.join(
              "|",
              Markdown.CODE_SPAN,
              "\\\\\\p{Punct}",
              "!?\\[(?<label>%s)\\]\\( *+(?<address>%s|%s)(?<title>%s)? *+\\)"
                  .formatted(LABEL, IN_ANGLES, BALANCED, TITLE),
              "(?<auto>" + IN_ANGLES + ")",
              SCHEME + "[^\\s<>\\[\\]\\\\`{}$]++",
              // Left before a link, this would make it an image again.
              "!(?=!\\[)",
              Markdown.MARK));

  private AuthoredLinks() {}

  /** The line with its links and code, and all other markup escaped. */
  static String keep(String line) {
    Matcher part = PART.matcher(line);
    return part.replaceAll(unused -> Matcher.quoteReplacement(written(part)));
  }

  /** The paragraph with each link on one line, where {@link #keep} can find it. */
  static String unwrap(String paragraph) {
    Matcher part = PART.matcher(paragraph);
    return part.replaceAll(
        found ->
            Matcher.quoteReplacement(
                part.group("address") == null
                    ? found.group()
                    : found.group().replaceAll("\n[ \t>]*+", " ")));
  }

  private static String written(Matcher part) {
    if (part.group("address") != null) {
      String address = inert(part.group("address"));
      String label =
          part.group("label").isBlank()
              ? Markdown.line(address)
              : Markdown.escapeMarks(part.group("label"));
      return "[" + label + "](" + address + Objects.toString(part.group("title"), "") + ")";
    }
    if (part.group("auto") != null) {
      return inert(part.group());
    }
    return part.group().length() > 1 ? part.group() : "\\" + part.group();
  }

  /** A backtick could open a code span, and a site generator reads braces as its template. */
  private static String inert(String address) {
    return address.replace("`", "%60").replace("{", "%7B").replace("}", "%7D");
  }
}
