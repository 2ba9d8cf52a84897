import { expect, test } from "vitest";
import { nextItem, parseOutline } from "./agenda";

const item = (id: string, title = id) => ({ id, title, minutes: null, cue: null });

test("a pasted outline gives titles, lengths and breaks", () => {
  expect(
    parseOutline("1. Pipes (20 min)\r\n\n - Coffee break (10m)\nbreak and continue\n(5 min)"),
  ).toEqual([
    { title: "Pipes", minutes: 20, cue: null },
    { title: "Coffee break", minutes: 10, cue: "break" },
    { title: "break and continue", minutes: null, cue: null },
    { title: "(5 min)", minutes: null, cue: null },
  ]);
});

test("the next item follows the current one, and is the first while there is none", () => {
  const agenda = { items: [item("c"), item("a"), item("d")], current: null, cue: null };
  expect(nextItem({ ...agenda, current: { item_id: "a", since: "" } })?.id).toBe("d");
  expect(nextItem(agenda)?.id).toBe("c");
});
