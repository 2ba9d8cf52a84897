/**
 * Finds the little markup that typed text has. Whatever might as well be code, such as `**kwargs`
 * or a fence that is never closed, is left as text.
 *
 * workshop-service's `TypedText` does the same for the exports, and `cases.json` holds both to one
 * result. Every step takes time in proportion to the text's length.
 */

export interface Span {
  kind: "text" | "code" | "link";
  /** What is shown. */
  text: string;
  /** What was typed for it. */
  source: string;
  href?: string;
  bold?: boolean;
}

export type Block =
  { kind: "lines"; lines: Span[][] } | { kind: "code"; language: string; code: string };

const LINE_BREAK = /\r\n?|\n/;
const FENCE = /^ {0,3}(`{3,})[ \t]*(?:([\w+#.-]{1,20})[ \t]*)?$/;
const VISIBLE = /[^\p{Z}\p{Cc}\p{Cf}]/u;

const ADDRESS_END = String.raw`[\p{L}\p{N}\p{M}_~/#@$&+=%\-]`;
/** These belong to the sentence when they come last. */
const ADDRESS_INNER = "[.,;:!?'*]";
const IN_BRACKETS = String.raw`[\p{L}\p{N}\p{M}_~/#@$&+=%\-.,;:!?'*]*`;
const ADDRESS = String.raw`(?:https?://|mailto:)(?:${ADDRESS_INNER}*(?:${ADDRESS_END}|\(${IN_BRACKETS}\)|\[${IN_BRACKETS}\]))+`;
/** Not straight after a name or a bracket, as in `handlers[0](…)`. */
const LABELLED = String.raw`(?<![\w\])\\!])!?\[([^\[\]]+)\]\((${ADDRESS}${ADDRESS_INNER}*)\)`;
const CODE_OR_LINK = new RegExp(`\`+|${LABELLED}|${ADDRESS}`, "giu");

/** What comes before the backticks of a shell's x=`date`, or an apostrophe typed as one. */
const BEFORE_LITERAL_BACKTICK = /[\w=$\\"']/;
const BOLD =
  /(?<![^\p{Zs}\t])([\p{Pi}("']?)\*\*(?=[\p{L}\p{N}\p{Pi}"])([^*`]+)(?<=[\p{L}\p{N}\p{M}\p{Pf}.!?:)"%。！？])\*\*(?=[\p{Pf}.,;:!?)"'…。、，！？،؟]*(?![^\p{Zs}\t]))/gu;

export function parseTyped(text: string): Block[] {
  const lines = text.split(LINE_BREAK);
  const blocks: Block[] = [];
  let next = 0;
  const takeLines = (end: number) => {
    if (end > next) blocks.push({ kind: "lines", lines: lines.slice(next, end).map(parseLine) });
  };
  for (const { first, last, language } of closedFences(lines)) {
    const code = lines.slice(first + 1, last).join("\n");
    if (!VISIBLE.test(code)) continue;
    takeLines(first);
    blocks.push({ kind: "code", language, code });
    next = last + 1;
  }
  takeLines(lines.length);
  return blocks;
}

/** Whether whatever is typed after this text lands in a code block that is still to be closed. */
export function hasOpenFence(text: string): boolean {
  const lines = text.split(LINE_BREAK);
  const afterLast = (closedFences(lines).at(-1)?.last ?? -1) + 1;
  return lines.slice(afterLast).some((line) => FENCE.test(line));
}

function closedFences(lines: string[]) {
  const fences = lines.map((line) => FENCE.exec(line));
  const closing = fences.map((fence) => (fence?.[1] && !fence[2] ? fence[1].length : 0));
  // Known beforehand, so that no fence searches in vain to the end of the text.
  const longestFrom = [...closing, 0];
  for (let at = lines.length - 1; at >= 0; at--) {
    longestFrom[at] = Math.max(closing[at] ?? 0, longestFrom[at + 1] ?? 0);
  }

  const found: { first: number; last: number; language: string }[] = [];
  for (let first = 0; first < lines.length; first++) {
    const [, marks, language = ""] = fences[first] ?? [];
    if (!marks || marks.length > (longestFrom[first + 1] ?? 0)) continue;
    let last = first + 1;
    while ((closing[last] ?? 0) < marks.length) last++;
    found.push({ first, last, language });
    first = last;
  }
  return found;
}

function parseLine(line: string): Span[] {
  const marked = codeAndLinks(line);
  // Code and links count as words, and the stars within them as no markup.
  let masked = "";
  for (const [start, { source }] of marked) {
    masked += line.slice(masked.length, start) + "x".repeat(source.length);
  }
  masked += line.slice(masked.length);

  const spans: Span[] = [];
  let at = 0;
  function takeUpTo(end: number, style?: { bold: true }) {
    while (at < end) {
      let span = marked.get(at);
      if (!span) {
        let stop = at + 1;
        while (stop < end && !marked.has(stop)) stop++;
        const text = line.slice(at, stop);
        span = { kind: "text", text, source: text };
      }
      spans.push({ ...span, ...style });
      at += span.source.length;
    }
  }
  for (const { index, 1: before = "", 2: words = "" } of masked.matchAll(BOLD)) {
    takeUpTo(index + before.length);
    at += 2;
    takeUpTo(at + words.length, { bold: true });
    at += 2;
  }
  takeUpTo(line.length);
  return spans;
}

/** By where they start, in order. */
function codeAndLinks(line: string): Map<number, Span> {
  const closers = closingBackticks(line);
  const spans = new Map<number, Span>();
  const finder = new RegExp(CODE_OR_LINK);
  for (let found = finder.exec(line); found; found = finder.exec(line)) {
    const { index, 0: source, 1: label, 2: href } = found;
    const closer = closers.get(index);
    if (closer !== undefined) {
      const text = line.slice(index + source.length, closer);
      finder.lastIndex = closer + source.length;
      if (isCode(line.charAt(index - 1), text)) {
        spans.set(index, { kind: "code", text, source: source + text + source });
      }
    } else if (label === undefined) {
      if (source[0] !== "`") spans.set(index, { kind: "link", text: source, source, href: source });
    } else if (VISIBLE.test(label)) {
      spans.set(index, { kind: "link", text: label, source, href });
    } else {
      finder.lastIndex = index + 1;
    }
  }
  return spans;
}

/** For the start of each run of backticks, the start of the next run of its length. */
function closingBackticks(line: string): Map<number, number> {
  const closers = new Map<number, number>();
  const latest = new Map<number, number>();
  for (const { index, 0: run } of line.matchAll(/`+/g)) {
    const opener = latest.get(run.length);
    if (opener !== undefined) closers.set(opener, index);
    latest.set(run.length, index);
  }
  return closers;
}

function isCode(before: string, text: string): boolean {
  // Older tools quote as in: cannot move `a' to `b'.
  const closerOpensAQuote = text.endsWith(" ") && !text.startsWith(" ");
  return VISIBLE.test(text) && !BEFORE_LITERAL_BACKTICK.test(before) && !closerOpensAQuote;
}
