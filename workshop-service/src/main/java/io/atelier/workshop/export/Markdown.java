package io.atelier.workshop.export;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Puts people's text into a Markdown document. Code stays code, and nothing else in it can become
 * HTML, an image or a heading, whichever program renders the document. Only staff can give a link a
 * label. {@link TypedMarkdown} does the same for typed text.
 */
public final class Markdown {
  private static final Pattern FENCE = Pattern.compile(" {0,3}(`{3,}|~{3,})\\s*([^`\\s]*)[^`]*");
  private static final Pattern BACKTICKS = Pattern.compile("`+");

  /** One that no renderer reads otherwise. */
  static final String CODE_SPAN = "(?<!`)`[^`]+`(?!`)";

  /** One character that could be markup. */
  static final String MARK = "[\\\\`<\\[\\]&{}$]";

  private static final Pattern SPAN_OR_MARK = Pattern.compile(CODE_SPAN + "|" + MARK);

  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Cc}]+");
  private static final Pattern INLINE_MARK = Pattern.compile("[\\\\`*_<>\\[\\]#|&~{}$]|^[-+=]");
  private static final Pattern LIST_NUMBER = Pattern.compile("^(\\d+)([.)])");
  private static final Pattern RULE = Pattern.compile("[\\s>|:=-]*[=-][\\s>|:=-]*");
  private static final Pattern BLOCK_OPENER = Pattern.compile("^([\\s>*+.)\\d-]*+)(#|~~~)");

  private Markdown() {}

  /** For a heading, a list item or a table's cell: all of it is literal. */
  public static String line(String text) {
    String oneLine = SPACES.matcher(text.strip()).replaceAll(" ");
    return LIST_NUMBER
        .matcher(INLINE_MARK.matcher(oneLine).replaceAll("\\\\$0"))
        .replaceFirst("$1\\\\$2");
  }

  /** As {@link #authored}, with the first line as a heading, unless it opens a code block. */
  public static String authoredWithHeading(String text, String otherwise) {
    String[] parts = text.strip().split("\\R", 2);
    if (FENCE.matcher(parts[0]).matches()) {
      return "### " + line(otherwise) + "\n\n" + authored(text);
    }
    LinkReferences references = new LinkReferences();
    String rest = parts.length > 1 ? authored(parts[1], references) : "";
    String heading =
        AuthoredLinks.keep(references.resolve(parts[0].strip()))
            .replaceFirst("(^|\\s)(#++)$", "$1\\\\$2");
    return ("### " + heading + "\n\n" + rest).strip();
  }

  /** Markdown that only staff can write. Its emphasis, lists, code and links are kept. */
  public static String authored(String text) {
    return authored(text, new LinkReferences());
  }

  private static String authored(String text, LinkReferences references) {
    // Prose is written last, since a reference may be defined after its use.
    List<Supplier<String>> blocks = new ArrayList<>();
    boolean inParagraph = false;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      Matcher fence = FENCE.matcher(line);
      if (fence.matches()) {
        String code = code(fence.group(2), upTo(fence.group(1), lines));
        blocks.add(() -> "\n" + code + "\n");
        inParagraph = false;
      } else if (inParagraph || !references.define(line)) {
        blocks.add(() -> proseLine(references.resolve(line)));
        inParagraph = !line.isBlank();
      }
    }
    return blocks.stream().map(Supplier::get).collect(Collectors.joining("\n")).strip();
  }

  /** In a fence that nothing within can close. */
  public static String code(String language, String text) {
    if (text.isBlank()) {
      return "";
    }
    int longest =
        !text.contains("```")
            ? 0
            : BACKTICKS
                .matcher(text)
                .results()
                .mapToInt(run -> run.end() - run.start())
                .max()
                .orElse(0);
    String fence = "`".repeat(Math.max(3, longest + 1));
    return fence
        + language.replaceAll("[^\\w+#.-]", "")
        + "\n"
        + text
        + (text.endsWith("\n") ? "" : "\n")
        + fence;
  }

  public static String quote(String markdown) {
    return markdown
        .lines()
        .map(line -> line.isEmpty() ? ">" : "> " + line)
        .collect(Collectors.joining("\n"));
  }

  public static String link(String url) {
    return "<" + url.replace("<", "%3C").replace(">", "%3E") + ">";
  }

  private static String proseLine(String line) {
    // In a table, a bar would cut a code span in two and leave its halves as markup.
    if (RULE.matcher(line).matches()) {
      return line.strip().replaceAll("[>|=-]", "\\\\$0");
    }
    return BLOCK_OPENER.matcher(AuthoredLinks.keep(line)).replaceFirst("$1\\\\$2");
  }

  static String escapeMarks(String line) {
    return SPAN_OR_MARK
        .matcher(line)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.group().length() > 1 ? found.group() : "\\" + found.group()));
  }

  private static String upTo(String fence, Iterator<String> lines) {
    List<String> inside = new ArrayList<>();
    while (lines.hasNext()) {
      String line = lines.next();
      if (line.strip().startsWith(fence)
          && line.strip().chars().allMatch(c -> c == fence.charAt(0))) {
        break;
      }
      inside.add(line);
    }
    return String.join("\n", inside);
  }
}
