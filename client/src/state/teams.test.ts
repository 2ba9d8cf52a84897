import { expect, test } from "vitest";
import { after, stateWith } from "../../test/states.js";

const team = (id: string, member_count = 0) => ({ id, name: id, member_count });
const stateOf = (breakout: boolean, teams: object[]) =>
  stateWith({ team_setup: { breakout }, teams });

test("events add up to the teams of a later snapshot", () => {
  const state = after(
    stateOf(false, [team("old")]),
    ["teams_replaced", { teams: [team("A"), team("B")] }],
    ["teams_added", { teams: [team("C")] }],
    ["team_updated", team("B", 2)],
    ["team_deleted", { team_id: "A" }],
    ["teams_opened", {}],
  );
  expect(state).toEqual(stateOf(true, [team("B", 2), team("C")]));
});
