import type { Payloads, Snapshot } from "../protocol.js";
import type { Reducer } from "./reducer.js";

export type Slide = Payloads["slide_changed"];

export const reduceSlides: Reducer<Snapshot["slides"]> = (slides, { type, payload }) => {
  if (type === "slide_changed") return { ...slides, current: payload };
  return type === "slide_stopped" ? { ...slides, current: null } : slides;
};
