import { expect, test } from "vitest";
import type { Frame } from "../../client/frames";
import { type Agenda, agendaSlice, nextItem, parseOutline } from "./agenda";

const me = { user_id: "U", name: "Ada", role: "attendee" } as const;
const item = (id: string, title = id) => ({ id, title, minutes: null, cue: null });

test("events keep the items in order, and the next one follows the current", () => {
  const frames: [string, object][] = [
    ["agenda_item_saved", item("d")],
    ["agenda_item_moved", { item_id: "a", position: 2 }],
    ["agenda_item_saved", item("c", "edited")],
    ["agenda_item_deleted", { item_id: "b" }],
    ["agenda_advanced", { current: { item_id: "a", since: "" } }],
  ];
  const agenda = frames.reduce<Agenda>(
    (old, [type, payload]) => agendaSlice.reduce(old, { type, payload } as Frame, me),
    { items: [item("a"), item("b"), item("c")], current: null, cue: null },
  );
  expect(agenda.items.map(({ title }) => title)).toEqual(["edited", "a", "d"]);
  expect(nextItem(agenda)?.id).toBe("d");
  expect(nextItem({ ...agenda, current: null })?.id).toBe("c");
});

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
