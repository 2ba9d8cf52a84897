import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { cases, hostile, pieces } from "./cases.json";
import { hasOpenFence, parseTyped, type Span } from "./parse";
import { fenced, looksLikeCode } from "./pastedCode";
import { Excerpt, TypedText } from "./TypedText";

const LONG = { timeout: 60_000 };

function notation(text: string): string {
  const of = ({ kind, text, href, bold }: Span) => {
    const shown = { text, code: `⟦${text}⟧`, link: `⟨${text}→${href}⟩` }[kind];
    return bold ? `⟪${shown}⟫` : shown;
  };
  return parseTyped(text)
    .flatMap((block) =>
      block.kind === "code"
        ? `⟦${block.language}↵${block.code}⟧`
        : block.lines.map((spans) => spans.map(of).join("")),
    )
    .join("\n");
}

function* randomTexts(seed: number, from: string[]) {
  let state = seed;
  const below = (limit: number) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % limit;
  };
  for (let count = 0; count < 2_000; count++) {
    yield Array.from({ length: 1 + below(24) }, () => from[below(from.length)]).join("");
  }
}

const html = (text: string) => renderToStaticMarkup(<TypedText text={text} />);
const unescaped = (markup: string) =>
  markup.replace(/&[^;]+;/g, (entity) => ENTITIES[entity] ?? entity);
const ENTITIES: Record<string, string> = {
  "&amp;": "&",
  "&lt;": "<",
  "&gt;": ">",
  "&quot;": '"',
  "&#x27;": "'",
};

/** The page's markup as a pattern of all that may have been typed for it. */
function typedFor(markup: string): RegExp {
  const literal = (text: string) => unescaped(text).replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const inline = (inner: string) =>
    inner
      .replaceAll("</strong><strong>", "")
      .replace(
        /<a href="([^"]*)"[^>]*>([^<]*)<\/a>|<code[^>]*>([^<]*)<\/code>|(<\/?strong>)|[^<]+/g,
        (text, href?: string, label?: string, code?: string, strong?: string) => {
          if (href && label) {
            const labelled = `!?\\[${literal(label)}\\]\\(${literal(href)}\\)`;
            return href === label ? `(?:${literal(href)}|${labelled})` : labelled;
          }
          if (code) return `\`+${literal(code)}\`+`;
          return strong ? "\\*\\*" : literal(text);
        },
      );
  const blocks = markup.matchAll(
    /<p [^>]*>(.*?)<\/p>|(?:data-language="([^"]*)"><div[^>]*>)?<pre[^>]*><code>([^<]*)/gs,
  );
  const fence = " {0,3}```+[ \\t]*";
  const patterns = Array.from(blocks, ([, lines, language = "", code = ""]) =>
    lines === undefined
      ? `${fence}${literal(language)}[ \\t]*\n${literal(code)}\n${fence}`
      : inline(lines),
  );
  return new RegExp(`^${patterns.join("\n")}$`);
}

test.each(cases)("shows $typed", ({ typed, shown }) => {
  expect(notation(typed)).toBe(shown ?? typed);
});

test("the page lacks nothing of any text but the delimiters of its markup", LONG, () => {
  for (const text of [...cases.map(({ typed }) => typed), ...randomTexts(1, pieces)]) {
    expect(text.replace(/\r\n?/g, "\n")).toMatch(typedFor(html(text)));
  }
});

test("text without backticks, double stars or addresses has no markup", () => {
  const plain = pieces.filter((piece) => !/[`*\r]|http/.test(piece));
  for (const text of randomTexts(2, [...plain, "*a"])) expect(notation(text)).toBe(text);
});

test("any paste that is made a code block is shown whole", () => {
  for (const text of randomTexts(3, pieces)) {
    const code = `x${text.replaceAll("\r", "")}x`;
    expect(notation(fenced(`See ${code} here`, 4, 4 + code.length))).toBe(
      `See \n⟦↵${code}⟧\n here`,
    );
  }
});

// At thirty times a message's length, work that grew with the square would outlast the runner.
test.each(hostile)("gets through a long run of %j", LONG, (piece) => {
  const text = piece.repeat(300_000 / piece.length);
  expect(notation(text).replace(/[^a]/g, "").length).toBeGreaterThanOrEqual(
    text.replace(/[^a]/g, "").length,
  );
  expect(hasOpenFence(`${text}\n\`\`\`\`\`sh`)).toBe(true);
});

test("HTML stays text, and an image is not fetched", () => {
  expect(html("<img src=x> ![a](https://example.org/a.png)")).not.toContain("<img");
});

test("an excerpt keeps its characters, and marks the ends of lines", () => {
  expect(renderToStaticMarkup(<Excerpt text={"x=`a`  `b*`\n```\n  c\n```"} />)).toContain(
    ">x=`a`  b* ↵   c<",
  );
});

test.each([
  ["```", true],
  ["a\n```sh\nls", true],
  ["````\n```", true],
  ["```\nls\n```", false],
  ["```ls```", false],
])("after %j, a fence is open: %s", (text, open) => expect(hasOpenFence(text)).toBe(open));

test.each([
  "for n in ns:\n    print(n)",
  "mv *.log logs/ && ls",
  "echo `date`",
  "$ make",
  "import numpy as np",
  "df <- read.csv(path)",
  "if (a) {\nb();\n}",
  'Traceback (most recent call last):\nFile "a.py"',
  "SELECT * FROM t",
  "<div>a</div>",
])("%j looks like code", (text) => expect(looksLikeCode(text)).toBe(true));

test.each([
  "Thanks (really), that worked!",
  "First line.\nSecond line; and more.",
  "Steps:\n  - open it\n  - close it",
  "https://example.org/a?b=c",
  "Try `a && b` first",
  "```\nx = 1\n```",
])("%j needs no code block", (text) => expect(looksLikeCode(text)).toBe(false));
