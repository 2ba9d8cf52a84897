package io.atelier.workshop.export;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest {
  @Test
  void authoredTextKeepsEmphasisAndCodeAndLosesHtmlLocalImagesAndHeadings() {
    assertThat(Markdown.authored("# **Hi** `<b>` <b> ![x](y) &lt;\n===\n> # a\n``<i>``"))
        .isEqualTo(
            "\\# **Hi** `<b>` \\<b> !\\[x\\](y) \\&lt;\n\\=\\=\\=\n> \\# a\n\\`\\`\\<i>\\`\\`");
  }

  @Test
  void aFenceIsAlwaysClosedAndNeverFromWithin() {
    assertThat(Markdown.authored("~~~sh\"><x\n```\n<b>")).isEqualTo("````shx\n```\n<b>\n````");
  }

  @Test
  void aLineIsLiteral() {
    assertThat(Markdown.line("1. a|b\n# *c*")).isEqualTo("1\\. a\\|b \\# \\*c\\*");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "See [the **docs**](https://example.org/a_b?x=1&y=2) first.",
        "[`ls`](https://en.wikipedia.org/wiki/Ls_(Unix) \"The command\")",
        "- <https://example.org/?a=1&b=2> or [write](mailto:help@example.org)",
        "https://example.org/?a=1&b=2 and `[x](https://example.org)` and 2 \\* 3"
      })
  void authoredTextKeepsItsLinks(String text) {
    assertThat(Markdown.authored(text)).isEqualTo(text);
  }

  @Test
  void referenceLinksBecomeInlineLinks() {
    assertThat(
            Markdown.authored(
                "[a][Set  up], [set up][], ![set up] `[set up]` [b][js] [c]\n\n[set up]: https://e.org/{x} 'Title'\n[js]: javascript:z\n```\n[c]: https://e.org\n```"))
        .isEqualTo(
            "[a](<https://e.org/%7Bx%7D>), [set up](<https://e.org/%7Bx%7D>), [set up](<https://e.org/%7Bx%7D>) `[set up]` \\[b\\]\\[js\\] \\[c\\]\n\n\\[js\\]: javascript:z\n\n```\n[c]: https://e.org\n```");
    assertThat(Markdown.authoredWithHeading("Read [this][1]\n\n[1]: <https://e.org>", "Poll"))
        .isEqualTo("### Read [this](<https://e.org>)");
  }

  @Test
  void aLinksLabelMaySpanTheLinesOfOneParagraph() {
    assertThat(Markdown.authored("> See [the\n> <b> docs](https://e.org)\n> and [set\nup]."))
        .isEqualTo("> See [the \\<b> docs](https://e.org)\n> and \\[set\nup\\].");
    assertThat(Markdown.authored("- [set\n  up]\n\n[set up]: https://e.org"))
        .isEqualTo("- [set up](<https://e.org>)");
    assertThat(Markdown.authoredWithHeading("Read [the\ndocs](https://e.org)\nfirst", "Poll"))
        .isEqualTo("### Read [the docs](https://e.org)\n\nfirst");
    assertThat(Markdown.authored("[a\n\nb](https://e.org) [c\n- d](https://e.org)"))
        .startsWith("\\[a\n\nb\\]")
        .contains("\\[c\n- d\\]");
  }

  @Test
  void aLongAddressThatIsUsedOftenDoesNotMultiplyTheText() {
    String text = "[1] ".repeat(1_000) + "\n\n[1]: https://e.org/" + "x".repeat(5_000);

    assertThat(Markdown.authored(text)).startsWith("[1](<https://e.org/x").hasSizeLessThan(60_000);
  }

  @Test
  void authoredTextHasNoImageHtmlOrOtherKindOfLink() {
    assertThat(Markdown.authored("!![<b>](https://e.org/{{x}}) [y](javascript:z) https://e.org<i>"))
        .isEqualTo(
            "\\![\\<b>](https://e.org/%7B%7Bx%7D%7D) \\[y\\](javascript:z) https://e.org\\<i>");
  }

  @Test
  void aQuestionsFirstLineIsItsHeadingAndItsCodeStaysCode() {
    assertThat(Markdown.authoredWithHeading("Read [this](https://e.org) #\n```sh\nls\n```", "Poll"))
        .isEqualTo("### Read [this](https://e.org) \\#\n\n```sh\nls\n```");
    assertThat(Markdown.authoredWithHeading("```\nls\n```", "Poll"))
        .isEqualTo("### Poll\n\n```\nls\n```");
  }
}
