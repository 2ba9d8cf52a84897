package io.atelier.workshop.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Divides typed text into code blocks and lines, as the web client's {@code parse.ts} does. The
 * table in {@code cases.json} beside it holds both to one result. Every step takes time in
 * proportion to the text's length.
 */
final class TypedText {
  private static final Pattern LINE_BREAK = Pattern.compile("\r\n?|\n");
  private static final Pattern FENCE =
      Pattern.compile(" {0,3}(`{3,}+)[ \t]*+([\\w+#.-]{0,20}+)[ \t]*+");

  private TypedText() {}

  sealed interface Block {}

  record Lines(List<List<TypedLine.Span>> lines) implements Block {}

  record Code(String language, String code) implements Block {}

  /** A fence that is never closed, or has nothing to show, stays text. */
  static List<Block> parse(String text) {
    List<String> lines = Arrays.asList(LINE_BREAK.split(text, -1));
    int[] closing = lines.stream().mapToInt(TypedText::closingLength).toArray();
    // Known beforehand, so that no fence searches in vain to the end of the text.
    int[] longestFrom = new int[lines.size() + 1];
    for (int at = lines.size() - 1; at >= 0; at--) {
      longestFrom[at] = Math.max(closing[at], longestFrom[at + 1]);
    }

    List<Block> blocks = new ArrayList<>();
    int taken = 0;
    int first = 0;
    while (first < lines.size()) {
      Matcher fence = FENCE.matcher(lines.get(first));
      int last = first;
      if (fence.matches() && fence.group(1).length() <= longestFrom[first + 1]) {
        int length = fence.end(1) - fence.start(1);
        do {
          last++;
        } while (closing[last] < length);
        String code = String.join("\n", lines.subList(first + 1, last));
        if (TypedLine.isVisible(code)) {
          addLines(blocks, lines.subList(taken, first));
          blocks.add(new Code(fence.group(2), code));
          taken = last + 1;
        }
      }
      first = last + 1;
    }
    addLines(blocks, lines.subList(taken, lines.size()));
    return blocks;
  }

  private static int closingLength(String line) {
    Matcher fence = FENCE.matcher(line);
    return fence.matches() && fence.group(2).isEmpty() ? fence.group(1).length() : 0;
  }

  private static void addLines(List<Block> blocks, List<String> lines) {
    if (!lines.isEmpty()) {
      blocks.add(new Lines(lines.stream().map(TypedLine::parse).toList()));
    }
  }
}
