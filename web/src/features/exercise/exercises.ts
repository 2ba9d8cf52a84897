import type { Exercises } from "@atelier/client";
import type { Slice } from "../../room/contract";

declare module "../../room/contract" {
  interface PageState {
    /** Rises whenever what the board's routes answer may have changed. */
    boardChanges: number;
  }
}

export const boardChangesSlice: Slice<number> = {
  fromSnapshot: (_snapshot, previous) => (previous?.boardChanges ?? 0) + 1,
  reduce: (count, { type }) =>
    type === "exercise_board" || type.startsWith("submission_") ? count + 1 : count,
};

export const running = ({ list }: Exercises) => list.find(({ status }) => status === "running");

export const stuckCount = (exercises: Exercises) =>
  (running(exercises) && exercises.board?.counts.stuck) || 0;

export const onStage = ({ list, staged }: Exercises) =>
  list.find(({ id }) => id === staged?.exercise_id);
