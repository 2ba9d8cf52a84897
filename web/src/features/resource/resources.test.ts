import { expect, test } from "vitest";
import type { Frame, Person } from "../../client/frames";
import { type Resource, released, resourcesSlice } from "./resources";

const me: Person = { user_id: "u", name: "Ada", role: "attendee" };

function resource(position: number, released_at: string | null = null): Resource {
  return { id: `r${position}`, position, released_at } as Resource;
}

function reduce(resources: Resource[], type: string, payload: object): Resource[] {
  return resourcesSlice.reduce(resources, { type, payload } as Frame, me);
}

test("a release takes the place that a snapshot would give it, once", () => {
  const added = reduce([resource(1), resource(5)], "resource_released", resource(3));
  const edited = reduce(added, "resource_updated", { ...resource(3), title: "New" });

  expect(edited).toEqual([resource(1), { ...resource(3), title: "New" }, resource(5)]);
  expect(reduce(edited, "resource_withdrawn", { resource_id: "r3" })).toHaveLength(2);
});

test("an erased version changes nothing", () => {
  const resources = [resource(1)];

  expect(reduce(resources, "resource_updated", { id: "r1", erased: true })).toBe(resources);
});

test("the latest release comes first", () => {
  const all = [
    resource(1, "2030-01-01T09:00:00.5Z"),
    resource(2, "2030-01-01T09:00:00Z"),
    resource(3),
  ];

  expect(released(all).map(({ id }) => id)).toEqual(["r1", "r2"]);
});
