import { expect, test } from "vitest";
import type { Frame, Snapshot } from "../../client/frames";
import { namesOf, teamsSlice } from "./teams";

const me = { user_id: "S", name: "Grace", role: "instructor" } as const;
const team = (id: string, member_count = 0) => ({ id, name: id, member_count });
const snapshot = (breakout: boolean, teams: object[] = []) =>
  ({ team_setup: { breakout }, teams }) as Snapshot;

test("events add up to the teams of a later snapshot", () => {
  const frames = [
    { type: "teams_replaced", payload: { teams: [team("A"), team("B")] } },
    { type: "teams_added", payload: { teams: [team("C")] } },
    { type: "team_updated", payload: team("B", 2) },
    { type: "team_deleted", payload: { team_id: "A" } },
    { type: "teams_opened", payload: {} },
  ] as Frame[];
  expect(
    frames.reduce(
      (teams, frame) => teamsSlice.reduce(teams, frame, me),
      teamsSlice.fromSnapshot(snapshot(false, [team("old")])),
    ),
  ).toEqual(teamsSlice.fromSnapshot(snapshot(true, [team("B", 2), team("C")])));
});

test("someone who missed the recall learns of it from a snapshot, and a newcomer does not", () => {
  const away = teamsSlice.fromSnapshot(snapshot(true));
  expect(teamsSlice.fromSnapshot(snapshot(false), away).recalled).toBe(true);
  expect(teamsSlice.fromSnapshot(snapshot(false)).recalled).toBe(false);
});

test("the members who are not named are counted", () => {
  expect(namesOf(["Ada"], 4)).toBe("\u2068Ada\u2069 and 3 more");
  expect(namesOf([], 0)).toBe("Nobody yet");
});
