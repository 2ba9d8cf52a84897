import { expect, test } from "vitest";
import { nextItem } from "./agenda";

const item = (id: string, title = id) => ({ id, title, minutes: null, cue: null });

test("the next item follows the current one, and is the first while there is none", () => {
  const agenda = { items: [item("c"), item("a"), item("d")], current: null, cue: null };
  expect(nextItem({ ...agenda, current: { item_id: "a", since: "" } })?.id).toBe("d");
  expect(nextItem(agenda)?.id).toBe("c");
});
