package io.atelier.workshop.export;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.Json;
import io.atelier.workshop.export.TypedLine.Span;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The cases and their notation are the web client's, so that the notes show what the room saw. */
class TypedTextTest {
  private final JsonNode table;

  TypedTextTest() throws IOException {
    table = Json.MAPPER.readTree(new File("../web/src/ui/typed/cases.json"));
  }

  @Test
  void findsTheMarkupThatTheWebClientFinds() {
    assertThat(table.path("cases")).isNotEmpty();
    for (JsonNode each : table.path("cases")) {
      String typed = each.path("typed").asText();
      assertThat(String.join("\n", shown(typed))).isEqualTo(each.path("shown").asText(typed));
    }
  }

  @Test
  void anyTextRendersAsItWasShownAlsoInAQuote() {
    for (String typed : texts()) {
      String markdown = TypedMarkdown.ofStaff(typed);
      assertRendersAsShown(typed, render(markdown));
      if (!markdown.isEmpty()) {
        Node quote = render(Markdown.quote(markdown)).getFirstChild();
        assertThat(quote).isInstanceOf(BlockQuote.class);
        assertRendersAsShown(typed, quote);
      }
    }
  }

  @Test
  void anAnswerOfOneLineRendersAsItWasShownInAList() {
    for (String typed : texts()) {
      if (!typed.contains("\n") && !typed.contains("](")) {
        assertRendersAsShown(
            typed, render(TypedMarkdown.listItem(typed)).getFirstChild().getFirstChild());
      }
    }
  }

  @Test
  void indentationIsPutWhereABrowserShowsIt() {
    assertThat(TypedMarkdown.of("if a:\n  *b")).isEqualTo("```\nif a:\n  *b\n```");
    assertThat(TypedMarkdown.of("One.  Two\nthree")).isEqualTo("One.  Two\\\nthree");
  }

  @Test
  void anAttendeesLabelCannotHideAnAddress() {
    String typed = "[the manual](https://example.org/a_b)";
    assertThat(notation(render(TypedMarkdown.of(typed)).getFirstChild())).isEqualTo(typed);
  }

  /** At thirty times a message's length, work that grew with the square would not end in time. */
  @Test
  @Timeout(300)
  void getsThroughLongRunsOfMarkup() {
    for (JsonNode each : table.path("hostile")) {
      String typed = "z" + each.asText().repeat(300_000 / each.asText().length()) + "z";
      assertThat(TypedMarkdown.of(typed).chars().filter(c -> c == 'z').count()).isGreaterThan(1);
    }
  }

  private List<String> texts() {
    List<String> texts = new ArrayList<>(table.path("cases").findValuesAsText("typed"));
    JsonNode pieces = table.path("pieces");
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      texts.add(
          random
              .ints(1 + random.nextInt(24), 0, pieces.size())
              .mapToObj(index -> pieces.get(index).asText())
              .collect(joining()));
    }
    return texts;
  }

  private static void assertRendersAsShown(String typed, Node parent) {
    List<String> shown = shown(typed).stream().filter(block -> !block.isEmpty()).toList();
    List<String> rendered = children(parent).map(TypedTextTest::notation).toList();
    assertThat(rendered).as(typed).hasSameSizeAs(shown);
    for (int i = 0; i < shown.size(); i++) {
      String block = shown.get(i).replace("⟫⟪", "");
      String fenced = "⟦↵" + block.replaceAll("⟨([^→]*)→\\1⟩", "$1") + "⟧";
      assertThat(rendered.get(i)).as(typed).isIn(block, fenced);
    }
  }

  private static List<String> shown(String typed) {
    return TypedText.parse(typed).stream()
        .map(
            block ->
                block instanceof TypedText.Code code
                    ? "⟦" + code.language() + "↵" + code.code() + "⟧"
                    : ((TypedText.Lines) block)
                        .lines().stream().map(TypedTextTest::shownLine).collect(joining("\n")))
        .toList();
  }

  private static String shownLine(List<Span> spans) {
    StringBuilder line = new StringBuilder();
    for (Span span : spans) {
      String shown =
          switch (span.kind()) {
            case TEXT -> span.text();
            case CODE -> "⟦" + span.text() + "⟧";
            case LINK -> "⟨" + span.text() + "→" + span.address() + "⟩";
          };
      line.append(span.bold() ? "⟪" + shown + "⟫" : shown);
    }
    return line.toString();
  }

  private static Node render(String markdown) {
    return Parser.builder().build().parse(markdown);
  }

  private static String notation(Node node) {
    String inside = children(node).map(TypedTextTest::notation).collect(joining());
    if (node instanceof Text text) {
      return text.getLiteral();
    } else if (node instanceof Code code) {
      return "⟦" + code.getLiteral() + "⟧";
    } else if (node instanceof FencedCodeBlock block) {
      String code = block.getLiteral();
      return "⟦" + block.getInfo() + "↵" + code.substring(0, code.length() - 1) + "⟧";
    } else if (node instanceof Link link) {
      return "⟨" + inside + "→" + link.getDestination() + "⟩";
    } else if (node instanceof StrongEmphasis) {
      return "⟪" + inside + "⟫";
    } else if (node instanceof HardLineBreak) {
      return "\n";
    }
    return node instanceof Paragraph ? inside : "unexpected " + node;
  }

  private static Stream<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), child -> child != null, Node::getNext);
  }
}
