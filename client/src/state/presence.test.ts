import { expect, test } from "vitest";
import { after, snapshotWith, stateWith } from "../../test/states.js";
import { applySnapshot } from "./room.js";

const ada = { user_id: "a", name: "Ada", role: "attendee" };
const bo = { user_id: "b", name: "Bo", role: "attendee" };
const withAda = after(stateWith(), ["presence", { count: 1, users: [ada] }]);

test("someone announced twice is listed once, until they leave", () => {
  const joined = { users: [bo], count: 2 };
  const both = after(withAda, ["user_joined", joined], ["user_joined", joined]);
  expect(both.presence.users).toEqual([ada, bo]);
  expect(after(both, ["user_left", { users: [bo], count: 1 }]).presence.users).toEqual([ada]);
});

test("a whole list replaces what was known, and a snapshot does not", () => {
  expect(after(withAda, ["presence", { users: [bo], count: 1 }]).presence.users).toEqual([bo]);
  expect(applySnapshot(snapshotWith(), withAda).presence.users).toEqual([ada]);
});

test("a room that grows large keeps no stale names", () => {
  const { presence } = after(withAda, ["user_joined", { users: [], count: 201 }]);
  expect(presence).toEqual({ count: 201, users: [] });
});

test("a change of role shows in the list", () => {
  const { presence } = after(withAda, ["role_changed", { user_id: "a", role: "moderator" }]);
  expect(presence.users[0]?.role).toBe("moderator");
});
