import { expect, test } from "vitest";
import cases from "./deckCases.json";
import { readDeck, splitSlides } from "./deckText";

test.each(cases)("$rule", ({ text, slides }) => {
  expect(splitSlides(text)).toEqual(slides);
});

const DECK = "# Café\n---\n日本語\n";
const windows = `\ufeff${DECK.replaceAll("\n", "\r\n")}`;

test.each([
  ["UTF-8 with a mark", Buffer.from(windows)],
  ["UTF-16", Buffer.from(windows, "utf16le")],
  ["big-endian UTF-16", Buffer.from(windows, "utf16le").swap16()],
  ["front matter", Buffer.from(`---\nmarp: true\nstyle: |\n  h1 {}\n---\n\n${DECK}`)],
])("a file with %s gives the same deck", (_, bytes) => {
  expect(readDeck(bytes)).toBe(DECK);
});

test("a first slide is not taken for front matter", () => {
  const deck = "---\ngoal: learn\nand some prose\n---\nB";

  expect(readDeck(Buffer.from(deck))).toBe(deck);
});

test.each(["latin1", "utf16le"] as const)("unmarked %s is refused, not guessed at", (encoding) => {
  expect(() => readDeck(Buffer.from(encoding === "latin1" ? "Café!" : "Cafe", encoding))).toThrow(
    /Save it as UTF-8/,
  );
});
