import type { Snapshot } from "../protocol.js";
import type { Reducer } from "./reducer.js";

export const reduceFeedback: Reducer<Snapshot["feedback"]> = (feedback, { type, payload }) =>
  type === "feedback_asked" || type === "feedback_given" ? { ...feedback, ...payload } : feedback;
