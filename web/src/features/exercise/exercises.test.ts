import { expect, test } from "vitest";
import type { Frame } from "../../client/frames";
import { type Exercises, exercisesSlice, onStage, running } from "./exercises";

const me = { user_id: "U", name: "Ada", role: "attendee" } as const;
const NONE = { list: [], staged: null, shown: null, board: null, work: {}, boardChanges: 0 };

function after(...frames: [type: string, payload: object][]): Exercises {
  return frames.reduce<Exercises>(
    (old, [type, payload]) => exercisesSlice.reduce(old, { type, payload } as Frame, me),
    NONE,
  );
}

test("exercises stay in the order of writing, whichever starts first", () => {
  const state = after(
    ["exercise_started", { id: "b", seq: 2, status: "running" }],
    ["exercise_staged", { exercise_id: "b" }],
    ["exercise_ended", { id: "b", seq: 2, status: "ended" }],
    ["exercise_started", { id: "a", seq: 1, status: "running" }],
  );
  expect(state.list.map(({ id }) => id)).toEqual(["a", "b"]);
  expect([running(state)?.id, onStage(state)?.id]).toEqual(["a", "b"]);
});

test("a deleted exercise leaves nothing behind", () => {
  const named = { exercise_id: "a" };
  const state = after(
    ["exercise_started", { id: "a", seq: 1, status: "running" }],
    ["exercise_staged", named],
    ["exercise_board", named],
    ["exercise_work_changed", named],
    ["exercise_unstaged", named],
    ["exercise_deleted", named],
  );
  expect(state).toEqual({ ...NONE, boardChanges: 1 });
});
