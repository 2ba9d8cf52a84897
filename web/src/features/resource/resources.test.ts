import type { Resource } from "@atelier/client";
import { expect, test } from "vitest";
import { released } from "./resources";

function resource(position: number, released_at: string | null = null): Resource {
  return { id: `r${position}`, position, released_at } as Resource;
}

test("the latest release comes first", () => {
  const all = [
    resource(1, "2030-01-01T09:00:00.5Z"),
    resource(2, "2030-01-01T09:00:00Z"),
    resource(3),
  ];

  expect(released(all).map(({ id }) => id)).toEqual(["r1", "r2"]);
});
