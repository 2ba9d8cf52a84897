import markdownIt, { type Token } from "markdown-it";
import { createElement, memo, type ReactNode } from "react";
import { CodeBlock } from "./CodeBlock";
import css from "./markdown.module.css";

const parser = markdownIt({ html: false, linkify: true, breaks: true });
// File names such as setup.py and run.sh look like hosts.
parser.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
parser.validateLink = (url) => /^(https?:\/\/|mailto:)/i.test(url);
// A reference definition shows nothing, so a line such as "[1]: https://…" would vanish.
parser.disable("reference");

/** Users' Markdown as React elements. No HTML is parsed or injected, and no image is fetched. */
export const Markdown = memo(function Markdown({ text }: { text: string }) {
  return (
    <div className={css.markdown} dir="auto">
      {render(parser.parse(text, {}).values())}
    </div>
  );
});

/** Emphasis nests without limit, and a deep enough tree overflows the stack. */
const MAX_DEPTH = 24;

/** Takes tokens up to the one that closes their parent. */
function render(tokens: Iterator<Token>, depth = 0): ReactNode[] {
  const nodes: ReactNode[] = [];
  let flattened = 0;
  for (let next = tokens.next(); !next.done; next = tokens.next()) {
    const token = next.value;
    if (token.nesting === 0) nodes.push(leaf(token, nodes.length));
    else if (token.nesting === -1 && flattened === 0) break;
    else if (depth === MAX_DEPTH) flattened += token.nesting;
    else nodes.push(container(token, nodes.length, render(tokens, depth + 1)));
  }
  return nodes;
}

function container(token: Token, key: number, children: ReactNode[]): ReactNode {
  if (token.hidden) return children;
  switch (token.type) {
    case "link_open":
      return link(token.attrGet("href"), key, children);
    case "heading_open":
      // Below the page's own headings.
      return createElement(token.tag === "h1" ? "h3" : "h4", { key }, children);
    case "ordered_list_open":
      return createElement("ol", { key, start: token.attrGet("start") ?? undefined }, children);
    default:
      return createElement(token.tag, { key }, children);
  }
}

function leaf(token: Token, key: number): ReactNode {
  switch (token.type) {
    case "inline":
      return render((token.children ?? []).values());
    case "fence":
    case "code_block": {
      const language = token.info.trim().split(/\s/)[0];
      return <CodeBlock key={key} code={token.content.replace(/\n$/, "")} language={language} />;
    }
    case "code_inline":
      return (
        <code key={key} className={css.inline} dir="ltr">
          {token.content}
        </code>
      );
    case "image":
      return link(token.attrGet("src"), key, token.content || token.attrGet("src"));
    case "softbreak":
    case "hardbreak":
    case "hr":
      return createElement(token.tag, { key });
    default:
      return token.content;
  }
}

function link(href: string | number | null, key: number, children: ReactNode): ReactNode {
  if (!href) return children;
  return (
    <a key={key} href={String(href)} target="_blank" rel="noopener noreferrer nofollow">
      {children}
    </a>
  );
}
