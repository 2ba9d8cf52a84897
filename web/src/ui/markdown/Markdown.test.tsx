import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { highlight } from "./highlight";
import { Markdown } from "./Markdown";

const html = (text: string) => renderToStaticMarkup(<Markdown text={text} />);

test("renders emphasis, lists and line breaks", () => {
  expect(html("**a**\nb\n\n3. c")).toContain(
    '<p><strong>a</strong><br/>b</p><ol start="3"><li>c</li></ol>',
  );
});

test("raw HTML stays text", () => {
  expect(html("<b>bold</b>")).toContain("&lt;b&gt;bold&lt;/b&gt;");
});

test.each(["[x](javascript:void)", "[x](data:text/plain,x)", "[x](/api/v1)", "[x]()", "setup.py"])(
  "%s makes no link",
  (text) => expect(html(text)).not.toContain("<a"),
);

test("an image becomes a link and is not fetched", () => {
  const markup = html("![plot](https://example.test/plot.png)");
  expect(markup).toMatch(/<a href="https:\/\/example.test\/plot.png"[^>]*>plot<\/a>/);
  expect(markup).not.toContain("<img");
});

test("a line that looks like a reference definition is still shown", () => {
  expect(html("[1]: https://example.test")).toContain("[1]: ");
});

test("an aligned table has no style attribute for the policy to refuse", () => {
  expect(html("| a |\n|--:|\n| b |")).toContain("<td>b</td>");
});

test("code keeps its spaces and runs left to right", () => {
  expect(html("```sh\n  ls  *\n```")).toMatch(/dir="ltr"><pre[^>]*><code> {2}ls {2}\*<\/code>/);
});

test("the deepest nesting that fits in a message still renders its text", () => {
  const markup = html(`${"*".repeat(4_990)}deep${"*".repeat(4_990)} after`);
  expect(markup).toContain("deep");
  expect(markup).toContain("</strong> after");
  expect(markup.split("<strong>").length).toBeLessThan(30);
});

test.each(["python", "py"])("highlights %s", (language) => {
  expect(renderToStaticMarkup(highlight("def f(): pass", language))).toContain("hljs-keyword");
});

test.each(["klingon", "constructor", "__proto__"])("leaves the language %s plain", (language) => {
  expect(highlight("x", language)).toBe("x");
});
