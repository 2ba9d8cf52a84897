import type { Payloads, Snapshot } from "../protocol.js";
import { putSorted, type Reducer, withoutId } from "./reducer.js";

export type Exercises = Snapshot["exercises"];
export type ExerciseSummary = Payloads["exercise_saved"];
export type ExerciseText = Payloads["exercise_staged"]["text"];
export type ExerciseCounts = Payloads["exercise_board"]["counts"];
export type WorkStatus = Payloads["exercise_work_changed"]["status"];
export type ShownSubmission = Payloads["submission_shown"];

export const reduceExercises: Reducer<Exercises> = (exercises, { type, payload }) => {
  switch (type) {
    case "exercise_saved":
    case "exercise_started":
    case "exercise_extended":
    case "exercise_ended":
    case "exercise_revealed":
      return { ...exercises, list: putSorted(exercises.list, [payload], ({ seq }) => seq) };
    case "exercise_deleted":
      return { ...exercises, list: withoutId(exercises.list, payload.exercise_id) };
    case "exercise_staged":
      return { ...exercises, staged: payload };
    case "exercise_unstaged":
      return { ...exercises, staged: null, board: null };
    case "exercise_board":
      return { ...exercises, board: payload };
    case "submission_shown":
      return { ...exercises, shown: payload };
    case "submission_hidden":
      return { ...exercises, shown: null };
    default:
      return exercises;
  }
};

export const reduceExerciseWork: Reducer<Snapshot["exercise_work"]> = (work, { type, payload }) => {
  if (type === "exercise_work_changed") return { ...work, [payload.exercise_id]: payload };
  if (type !== "exercise_deleted") return work;
  return Object.fromEntries(Object.entries(work).filter(([id]) => id !== payload.exercise_id));
};
