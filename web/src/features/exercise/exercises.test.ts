import type { Exercises, Frame, Person } from "@atelier/client";
import { expect, test } from "vitest";
import { boardChangesSlice, onStage, running } from "./exercises";

test("the exercise that runs need not be the one on the stage", () => {
  const exercises = {
    list: [
      { id: "a", status: "running" },
      { id: "b", status: "ended" },
    ],
    staged: { exercise_id: "b" },
  } as Exercises;
  expect([running(exercises)?.id, onStage(exercises)?.id]).toEqual(["a", "b"]);
});

test.each([
  ["exercise_board", 1],
  ["submission_commented", 1],
  ["submission_hidden", 1],
  ["exercise_work_changed", 0],
])("%s counts as %i changes of the board", (type, count) => {
  expect(boardChangesSlice.reduce?.(0, { type } as Frame, {} as Person)).toBe(count);
});
