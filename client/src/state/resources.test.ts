import { expect, test } from "vitest";
import { after, stateWith } from "../../test/states.js";

const resource = (position: number) => ({ id: `r${position}`, position });

test("a release takes the place that a snapshot would give it, once", () => {
  const edited = { ...resource(3), title: "New" };
  const state = after(
    stateWith({ resources: [resource(1), resource(5)] }),
    ["resource_released", resource(3)],
    ["resource_updated", edited],
  );
  expect(state.resources).toEqual([resource(1), edited, resource(5)]);
  expect(after(state, ["resource_withdrawn", { resource_id: "r3" }]).resources).toHaveLength(2);
});

test("an erased version changes nothing", () => {
  const state = stateWith({ resources: [resource(1)] });
  expect(after(state, ["resource_updated", { id: "r1", erased: true }])).toBe(state);
});
