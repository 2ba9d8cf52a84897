import { expect, test } from "vitest";
import { after, snapshotWith, stateWith } from "../../test/states.js";
import type { Frame } from "../protocol.js";
import { applySnapshot } from "./room.js";

test("an event that replaces a member needs no reducer", () => {
  const rules = { slow_mode_seconds: 5, locked: true };
  expect(after(stateWith(), ["rules_changed", rules]).rules).toBe(rules);
});

test.each(["from_the_future", "constructor"])("an unknown event, %s, changes nothing", (type) => {
  const state = stateWith();
  expect(after(state, [type as Frame["type"], {}])).toBe(state);
});

test("a member that this version does not know is kept as it came", () => {
  const newer = { ...snapshotWith(), whiteboard: { strokes: 3 } };
  const state = after(applySnapshot(newer), ["mute_changed", { muted: true }]);
  expect(state).toMatchObject({ whiteboard: { strokes: 3 }, muted: true });
});
