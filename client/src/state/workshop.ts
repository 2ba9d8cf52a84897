import type { Snapshot } from "../protocol.js";
import type { Reducer } from "./reducer.js";

export type Workshop = Snapshot["workshop"];
export type WorkshopStatus = Workshop["status"];

export const reduceWorkshop: Reducer<Workshop> = (workshop, { type, payload }) => {
  switch (type) {
    case "workshop_updated":
    case "workshop_started":
    case "workshop_paused":
    case "workshop_resumed":
    case "workshop_ended":
    case "workshop_cancelled":
    case "join_code_changed":
      return { ...workshop, ...payload };
    default:
      return workshop;
  }
};

export function isClosed(status: WorkshopStatus): boolean {
  return status === "completed" || status === "cancelled";
}
