package io.atelier.workshop.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the code, links and bold words in one line of {@link TypedText}. Whatever might as well be
 * part of a program, such as {@code **kwargs}, is left as text.
 */
final class TypedLine {
  private static final Pattern VISIBLE = Pattern.compile("[^\\p{Z}\\p{Cc}\\p{Cf}]");
  private static final Pattern BACKTICKS = Pattern.compile("`+");

  private static final String ADDRESS_END = "[\\p{L}\\p{N}\\p{M}_~/#@$&+=%-]";

  /** These belong to the sentence when they come last. */
  private static final String ADDRESS_INNER = "[.,;:!?'*]";

  private static final String IN_BRACKETS = "[" + ADDRESS_END + ADDRESS_INNER + "]*+";

  /** Possessive, since a group that may backtrack takes a stack frame for each repetition. */
  private static final String ADDRESS =
      "(?:https?://|mailto:)(?:%s*+(?:%s|\\(%s\\)|\\[%s\\]))++"
          .formatted(ADDRESS_INNER, ADDRESS_END, IN_BRACKETS, IN_BRACKETS);

  /** Not straight after a name or a bracket, as in {@code handlers[0](…)}. */
  private static final String LABELLED =
      "(?<![\\w\\])\\\\!])!?\\[([^\\[\\]]++)\\]\\((" + ADDRESS + ADDRESS_INNER + "*+)\\)";

  private static final Pattern CODE_OR_LINK =
      Pattern.compile("`+|" + LABELLED + "|" + ADDRESS, Pattern.CASE_INSENSITIVE);

  /** What comes before the backticks of a shell's x=`date`, or an apostrophe typed as one. */
  private static final Pattern BEFORE_LITERAL_BACKTICK = Pattern.compile("[\\w=$\\\\\"']");

  private static final Pattern BOLD =
      Pattern.compile(
          "(?<![^\\p{Zs}\t])[\\p{Pi}(\"']?\\*\\*(?=[\\p{L}\\p{N}\\p{Pi}\"])"
              + "([^*`]*[\\p{L}\\p{N}\\p{M}\\p{Pf}.!?:)\"%。！？])"
              + "\\*\\*(?=[\\p{Pf}.,;:!?)\"'…。、，！？،؟]*+(?![^\\p{Zs}\t]))");

  enum Kind {
    TEXT,
    CODE,
    LINK
  }

  /** It shows {@code text}, and was typed as {@code source}. Only a link has an address. */
  record Span(Kind kind, String text, String source, String address, boolean bold) {}

  private final String line;

  /** The code and the links, by where they start. */
  private final Map<Integer, Span> marked = new HashMap<>();

  /** The line with its code and links as words, so that the stars within them are no markup. */
  private final StringBuilder masked;

  private final List<Span> spans = new ArrayList<>();

  private TypedLine(String line) {
    this.line = line;
    masked = new StringBuilder(line);
  }

  static List<Span> parse(String line) {
    // Most lines have no markup, and the patterns cost far more than this look.
    if (!line.isEmpty() && line.chars().noneMatch(c -> c == '`' || c == '*' || c == ':')) {
      return List.of(new Span(Kind.TEXT, line, line, "", false));
    }
    return new TypedLine(line).divide();
  }

  static boolean isVisible(String text) {
    return VISIBLE.matcher(text).find();
  }

  private List<Span> divide() {
    markCodeAndLinks();
    int taken = 0;
    for (Matcher bold = BOLD.matcher(masked); bold.find(); taken = bold.end()) {
      take(taken, bold.start(1) - 2, false);
      take(bold.start(1), bold.end(1), true);
    }
    take(taken, line.length(), false);
    return spans;
  }

  private void take(int start, int end, boolean bold) {
    int at = start;
    while (at < end) {
      Span span = marked.get(at);
      if (span == null) {
        int stop = at + 1;
        while (stop < end && !marked.containsKey(stop)) {
          stop++;
        }
        String text = line.substring(at, stop);
        span = new Span(Kind.TEXT, text, text, "", false);
      }
      spans.add(new Span(span.kind(), span.text(), span.source(), span.address(), bold));
      at += span.source().length();
    }
  }

  private void markCodeAndLinks() {
    Map<Integer, Integer> closers = closingBackticks();
    Matcher found = CODE_OR_LINK.matcher(line);
    int from = 0;
    while (found.find(from)) {
      int start = found.start();
      from = found.end();
      Integer closer = closers.get(start);
      String label = found.group(1);
      if (closer != null) {
        String text = line.substring(found.end(), closer);
        from = closer + found.group().length();
        if (isCode(line.substring(Math.max(0, start - 1), start), text)) {
          mark(start, from, Kind.CODE, text, "");
        }
      } else if (label == null) {
        if (line.charAt(start) != '`') {
          mark(start, from, Kind.LINK, found.group(), found.group());
        }
      } else if (isVisible(label)) {
        mark(start, from, Kind.LINK, label, found.group(2));
      } else {
        from = start + 1;
      }
    }
  }

  private void mark(int start, int end, Kind kind, String text, String address) {
    marked.put(start, new Span(kind, text, line.substring(start, end), address, false));
    for (int at = start; at < end; at++) {
      masked.setCharAt(at, 'x');
    }
  }

  /** For the start of each run of backticks, the start of the next run of its length. */
  private Map<Integer, Integer> closingBackticks() {
    Map<Integer, Integer> closers = new HashMap<>();
    Map<Integer, Integer> latest = new HashMap<>();
    for (Matcher run = BACKTICKS.matcher(line); run.find(); ) {
      Integer opener = latest.put(run.end() - run.start(), run.start());
      if (opener != null) {
        closers.put(opener, run.start());
      }
    }
    return closers;
  }

  private static boolean isCode(String before, String text) {
    // Older tools quote as in: cannot move `a' to `b'.
    boolean closerOpensAQuote = text.endsWith(" ") && !text.startsWith(" ");
    return isVisible(text)
        && !BEFORE_LITERAL_BACKTICK.matcher(before).matches()
        && !closerOpensAQuote;
  }
}
