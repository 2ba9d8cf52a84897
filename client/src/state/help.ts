import type { Snapshot } from "../protocol.js";
import { type Reducer, withChange, withoutId } from "./reducer.js";

export type HelpRequest = Snapshot["help_requests"][number];

const UNCLAIMED = {
  status: "waiting",
  helper_id: null,
  helper_name: null,
  claimed_at: null,
} as const;

export const reduceHelpRequests: Reducer<HelpRequest[]> = (open, { type, payload }) => {
  switch (type) {
    case "help_requested":
      return [...open, payload];
    case "help_claimed": {
      const { request_id, ...claim } = payload;
      return withChange(open, request_id, { status: "claimed", ...claim });
    }
    case "help_returned":
      return withChange(open, payload.request_id, UNCLAIMED);
    case "help_resolved":
    case "help_cancelled":
      return withoutId(open, payload.request_id);
    case "help_cleared":
      return [];
    default:
      return open;
  }
};
