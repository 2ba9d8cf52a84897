import { Refusal } from "@atelier/client";

const BREAK = /^-{3,}[ \t]*$/;
const FENCE = /^ {0,3}(`{3,}(?![^`]*`)|~{3,})(.*)$/s;
const BLANK = /^[ \t]*$/;
/** The settings with which Marp, Slidev, Quarto and others begin a deck. */
const FRONT_MATTER = /^---[ \t]*\n[a-z][\w-]*:.*\n(?:(?:[\w-]+:.*|[ \t-].*|)\n)*?---[ \t]*\n+/;

/**
 * A line of dashes outside fenced code ends a slide, and a slide of blank lines does not count.
 * workshop-service counts a deck's pages by the same rule: both are tested with deckCases.json.
 */
export function splitSlides(text: string): string[] {
  const slides: string[][] = [];
  let lines: string[] | undefined;
  let fence = "";
  for (const line of text.split(/\r\n?|\n/)) {
    if (!fence && BREAK.test(line)) {
      lines = undefined;
    } else if (lines || !BLANK.test(line)) {
      if (!lines) {
        lines = [];
        slides.push(lines);
      }
      lines.push(line);
      fence = fenceAfter(line, fence);
    }
  }
  return slides.map((slide) => slide.join("\n").trimEnd());
}

function fenceAfter(line: string, open: string): string {
  const [, marks, rest = ""] = FENCE.exec(line) ?? [];
  if (!marks) return open;
  if (!open) return marks;
  return marks.startsWith(open) && BLANK.test(rest) ? "" : open;
}

/** The text of a Markdown file. An encoding that the file does not mark is never guessed. */
export function readDeck(bytes: Uint8Array): string {
  const mark = `${bytes[0]},${bytes[1]}`;
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[mark] ?? "utf-8";
  let text: string | undefined;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // Refused below, as is UTF-16 without its mark, which decodes but is full of NULs.
  }
  if (text === undefined || text.includes("\0")) {
    throw new Refusal(
      "bad_file",
      "This file is not text in UTF-8. Save it as UTF-8, and open it again.",
    );
  }
  return text.replace(/\r\n?/g, "\n").replace(FRONT_MATTER, "");
}
