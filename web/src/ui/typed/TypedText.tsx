import { Fragment, memo, type ReactNode } from "react";
import { CodeBlock } from "../markdown/CodeBlock";
import markdownCss from "../markdown/markdown.module.css";
import { type Block, parseTyped, type Span } from "./parse";
import css from "./typed.module.css";

/** What someone typed, with every character and space. Authored text uses `Markdown` instead. */
export const TypedText = memo(function TypedText({ text }: { text: string }) {
  return <div className={css.text}>{parseTyped(text).map(block)}</div>;
});

/** The start of typed text on one line. It has no links, so it can stand in a button. */
export const Excerpt = memo(function Excerpt({ text }: { text: string }) {
  const lines = parseTyped(text).flatMap((each) =>
    each.kind === "code"
      ? each.code
      : each.lines.map((spans) => spans.map((span) => span.text).join("")),
  );
  return (
    <span className={`truncate ${css.excerpt}`} dir="auto">
      {oneLine(lines.join("\n"))}
    </span>
  );
});

/** Marks where lines end, so that two commands are not read as one. */
export function oneLine(text: string): string {
  return text.replace(/\r\n?|\n/g, " ↵ ");
}

function block(each: Block, key: number): ReactNode {
  if (each.kind === "code") {
    return (
      <div key={key} className={css.fenced} data-language={each.language || undefined}>
        <CodeBlock code={each.code} language={each.language} />
      </div>
    );
  }
  return (
    <p key={key} className="as-typed" dir="auto">
      {each.lines.flatMap((spans, index) => (index === 0 ? spans : [BREAK, ...spans])).map(styled)}
    </p>
  );
}

const BREAK: Span = { kind: "text", text: "\n", source: "\n" };

function styled(span: Span, key: number): ReactNode {
  const Style = span.bold ? "strong" : Fragment;
  return <Style key={key}>{content(span)}</Style>;
}

function content({ kind, text, href }: Span): ReactNode {
  switch (kind) {
    case "text":
      return text;
    case "code":
      return (
        <code className={markdownCss.inline} dir="ltr">
          {text}
        </code>
      );
    case "link":
      return (
        <a href={href} title={href} dir="auto" target="_blank" rel="noopener noreferrer nofollow">
          {text}
        </a>
      );
  }
}
