import { expect, test } from "vitest";
import { after, stateWith } from "../../test/states.js";

const item = (id: string, title = id) => ({ id, title, minutes: null, cue: null });

test("events keep the items in order", () => {
  const { agenda } = after(
    stateWith({ agenda: { items: [item("a"), item("b"), item("c")] } }),
    ["agenda_item_saved", item("d")],
    ["agenda_item_moved", { item_id: "a", position: 2 }],
    ["agenda_item_saved", item("c", "edited")],
    ["agenda_item_deleted", { item_id: "b" }],
    ["agenda_advanced", { current: { item_id: "a", since: "" } }],
  );
  expect(agenda.items.map(({ title }) => title)).toEqual(["edited", "a", "d"]);
  expect(agenda.current?.item_id).toBe("a");
});
