import { expect, test } from "vitest";
import type { Frame, Person } from "../../client/frames";
import { type Presence, presenceSlice } from "./presence";

const ada: Person = { user_id: "a", name: "Ada", role: "attendee" };
const bo: Person = { user_id: "b", name: "Bo", role: "attendee" };

const after = (...frames: [Frame["type"], object][]) =>
  frames.reduce<Presence>(
    (state, [type, payload]) => presenceSlice.reduce(state, { type, payload } as Frame, ada),
    { count: 1, users: [ada] },
  );

test("someone announced twice is listed once, until they leave", () => {
  const joined: [Frame["type"], object] = ["user_joined", { users: [bo], count: 2 }];
  expect(after(joined, joined).users).toEqual([ada, bo]);
  expect(after(joined, ["user_left", { users: [bo], count: 1 }]).users).toEqual([ada]);
});

test("a whole list replaces what was known", () => {
  expect(after(["presence", { users: [bo], count: 1 }]).users).toEqual([bo]);
});

test("a room that grows large keeps no stale names", () => {
  expect(after(["user_joined", { users: [], count: 201 }])).toEqual({ count: 201, users: [] });
});

test("a change of role shows in the list", () => {
  expect(after(["role_changed", { user_id: "a", role: "moderator" }]).users[0]?.role).toBe(
    "moderator",
  );
});
