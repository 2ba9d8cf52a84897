package io.atelier.workshop.export;

import static java.util.stream.Collectors.joining;

import io.atelier.workshop.export.TypedLine.Kind;
import io.atelier.workshop.export.TypedLine.Span;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Writes typed text as CommonMark that renders to the characters which the room saw. Nothing in it
 * can become HTML, an image or a heading.
 */
public final class TypedMarkdown {
  /** With those that some renderers take for maths, templates or struck text. */
  private static final Pattern MARK = Pattern.compile("[\\\\`*_<\\[\\]&~{}$]");

  private static final Pattern BLOCK_MARK = Pattern.compile("^(?:\\d++(?=[.)])|(?=[#>|:+=-]))");
  private static final Pattern SPACE_AT_EDGE =
      Pattern.compile("\\A[\\s\\p{Z}\ufeff]|[\\s\\p{Z}\ufeff]\\z");

  /** Indentation or columns, which a browser shows only in a code block. */
  private static final Pattern LAYOUT = Pattern.compile("(?m)^ |\t|[^.!?\\s] {2,}+\\S");

  /** Renderers decode other addresses before they show them. */
  private static final Pattern PLAIN_ADDRESS = Pattern.compile("(?i)(?!.*xn--)[\\w:/.?=#@~+-]++");

  private final boolean withLabels;

  private TypedMarkdown(boolean withLabels) {
    this.withLabels = withLabels;
  }

  /** A link with a label is written out as it was typed, so that it cannot hide where it leads. */
  public static String of(String text) {
    return new TypedMarkdown(false).write(text);
  }

  /** Staff publish the notes, so their links keep their labels. */
  public static String ofStaff(String text) {
    return new TypedMarkdown(true).write(text);
  }

  public static String listItem(String text) {
    return "- " + of(text).replace("\n", "\n  ");
  }

  private String write(String text) {
    return TypedText.parse(text).stream()
        .map(
            block ->
                block instanceof TypedText.Code code
                    ? Markdown.code(code.language(), code.code() + "\n")
                    : paragraph(((TypedText.Lines) block).lines()))
        .filter(block -> !block.isEmpty())
        .collect(joining("\n\n"));
  }

  private String paragraph(List<List<Span>> lines) {
    String shown =
        lines.stream()
            .map(spans -> spans.stream().map(Span::text).collect(joining()))
            .collect(joining("\n"));
    boolean plain =
        lines.stream()
            .flatMap(List::stream)
            .allMatch(span -> !span.bold() && span.text().equals(span.source()));
    if (plain && !shown.isBlank() && LAYOUT.matcher(shown).find()) {
      return Markdown.code("", shown + "\n");
    }
    // A paragraph cannot end in a hard break.
    int end = lines.size();
    while (end > 1 && lines.get(end - 1).isEmpty()) {
      end--;
    }
    return lines.stream().limit(end).map(this::line).collect(joining("\\\n"))
        + "&#10;".repeat(lines.size() - end);
  }

  private String line(List<Span> spans) {
    StringBuilder line = new StringBuilder();
    boolean bold = false;
    for (Span span : spans) {
      line.append(span.bold() == bold ? "" : "**");
      bold = span.bold();
      String written = span(span);
      if (written.startsWith("[") && !line.isEmpty() && line.charAt(line.length() - 1) == '!') {
        line.insert(line.length() - 1, '\\');
      }
      line.append(written);
    }
    line.append(bold ? "**" : "");
    return SPACE_AT_EDGE
        .matcher(BLOCK_MARK.matcher(line).replaceFirst("$0\\\\"))
        .replaceAll(space -> "&#" + space.group().codePointAt(0) + ";");
  }

  private String span(Span span) {
    if (span.kind() == Kind.CODE) {
      String text = span.text();
      String marks = span.source().substring(0, (span.source().length() - text.length()) / 2);
      // A renderer takes one space off each end, if both have one.
      String pad = text.startsWith(" ") && text.endsWith(" ") ? " " : "";
      return marks + pad + text + pad + marks;
    }
    boolean bare = span.source().equals(span.address());
    if (span.kind() == Kind.TEXT || !(bare || withLabels)) {
      return escape(span.source());
    }
    return bare && PLAIN_ADDRESS.matcher(span.address()).matches()
        ? Markdown.link(span.address())
        : "[" + escape(span.text()) + "](<" + span.address().replace("&", "&amp;") + ">)";
  }

  private static String escape(String text) {
    return MARK.matcher(text).replaceAll("\\\\$0");
  }
}
