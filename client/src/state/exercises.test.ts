import { expect, test } from "vitest";
import { after, stateWith } from "../../test/states.js";

test("exercises stay in the order of writing, whichever starts first", () => {
  const { exercises } = after(
    stateWith(),
    ["exercise_started", { id: "b", seq: 2, status: "running" }],
    ["exercise_staged", { exercise_id: "b" }],
    ["exercise_ended", { id: "b", seq: 2, status: "ended" }],
    ["exercise_started", { id: "a", seq: 1, status: "running" }],
  );
  expect(exercises).toMatchObject({
    list: [
      { id: "a", status: "running" },
      { id: "b", status: "ended" },
    ],
    staged: { exercise_id: "b" },
  });
});

test("a deleted exercise leaves nothing behind", () => {
  const named = { exercise_id: "a" };
  const state = after(
    stateWith(),
    ["exercise_started", { id: "a", seq: 1, status: "running" }],
    ["exercise_staged", named],
    ["exercise_board", named],
    ["exercise_work_changed", named],
    ["exercise_unstaged", named],
    ["exercise_deleted", named],
  );
  expect(state).toEqual(stateWith());
});
