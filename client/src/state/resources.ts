import type { Snapshot } from "../protocol.js";
import { putSorted, type Reducer, withoutId } from "./reducer.js";

export type Resource = Snapshot["resources"][number];

export const reduceResources: Reducer<Resource[]> = (resources, { type, payload }) => {
  switch (type) {
    case "resource_added":
    case "resource_released":
    case "resource_updated":
      // A replay has this in place of a version that was edited or taken back since.
      if ("erased" in payload) return resources;
      return putSorted(resources, [payload], ({ position }) => position);
    case "resource_withdrawn":
    case "resource_deleted":
      return withoutId(resources, payload.resource_id);
    default:
      return resources;
  }
};
