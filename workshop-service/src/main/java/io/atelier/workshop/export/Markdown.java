package io.atelier.workshop.export;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

  /** An empty line, a list's item or a heading. */
  private static final Pattern ENDS_PARAGRAPH =
      Pattern.compile("[\\s>]*+(?:$|(?:[-+*]|\\d++[.)]|#++)\\s)");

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
    List<Piece> pieces = pieces(text.strip());
    if (pieces.isEmpty() || pieces.get(0).isCode() || pieces.get(0).text().isBlank()) {
      return "### " + line(otherwise) + "\n\n" + written(pieces);
    }
    String heading =
        AuthoredLinks.keep(pieces.get(0).text().strip()).replaceFirst("(^|\\s)(#++)$", "$1\\\\$2");
    return ("### " + heading + "\n\n" + written(pieces.subList(1, pieces.size()))).strip();
  }

  /** Markdown that only staff can write. Its emphasis, lists, code and links are kept. */
  public static String authored(String text) {
    return written(pieces(text));
  }

  /** A code block that is ready to write, or prose that is yet to be escaped. */
  private record Piece(String text, boolean isCode) {}

  /** The code blocks and the lines of prose, with each link inline and on one line. */
  private static List<Piece> pieces(String text) {
    LinkReferences references = new LinkReferences();
    List<Piece> blocks = new ArrayList<>();
    boolean inParagraph = false;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      Matcher fence = FENCE.matcher(line);
      if (fence.matches()) {
        blocks.add(new Piece(code(fence.group(2), upTo(fence.group(1), lines)), true));
        inParagraph = false;
      } else if (inParagraph && !ENDS_PARAGRAPH.matcher(line).lookingAt()) {
        blocks.add(new Piece(blocks.remove(blocks.size() - 1).text() + "\n" + line, false));
      } else if (inParagraph || !references.define(line)) {
        blocks.add(new Piece(line, false));
        inParagraph = !line.isBlank();
      }
    }
    // Links come last, since a reference may be defined after its use.
    return blocks.stream()
        .flatMap(block -> block.isCode() ? Stream.of(block) : linesOf(block.text(), references))
        .toList();
  }

  private static Stream<Piece> linesOf(String paragraph, LinkReferences references) {
    return Stream.of(AuthoredLinks.unwrap(references.resolve(paragraph)).split("\n", -1))
        .map(line -> new Piece(line, false));
  }

  private static String written(List<Piece> pieces) {
    return pieces.stream()
        .map(piece -> piece.isCode() ? "\n" + piece.text() + "\n" : proseLine(piece.text()))
        .collect(Collectors.joining("\n"))
        .strip();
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
