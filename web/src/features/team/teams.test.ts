import { expect, test } from "vitest";
import type { RoomState } from "../../room/contract";
import { namesOf, recalledSlice } from "./teams";

const withBreakout = (breakout: boolean) => ({ team_setup: { breakout } }) as RoomState;

test("the members who are not named are counted", () => {
  expect(namesOf(["Ada"], 4)).toBe("\u2068Ada\u2069 and 3 more");
  expect(namesOf([], 0)).toBe("Nobody yet");
});

test("someone who missed the recall learns of it from a snapshot, and a newcomer does not", () => {
  expect(recalledSlice.fromSnapshot(withBreakout(false), withBreakout(true))).toBe(true);
  expect(recalledSlice.fromSnapshot(withBreakout(false))).toBe(false);
});
