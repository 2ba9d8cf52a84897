import type { RoomState, Slice } from "../../room/contract";

export interface Resource {
  id: string;
  position: number;
  revision: number;
  kind: "snippet" | "link" | "file" | "pdf" | "markdown";
  title: string;
  language: string | null;
  /** Of a short snippet. Any other text is in the resource's file. */
  content: string | null;
  url: string | null;
  file_id: string | null;
  file_name: string | null;
  size: number | null;
  pages: number | null;
  released_at: string | null;
}

/** What a replay has in place of a version that was edited or taken back since. */
interface Erased {
  id: string;
  erased: true;
}

declare module "../../client/frames" {
  interface Payloads {
    resource_added: Resource | Erased;
    resource_released: Resource | Erased;
    resource_updated: Resource | Erased;
    resource_withdrawn: { resource_id: string };
    resource_deleted: { resource_id: string };
  }
  interface Snapshot {
    resources: Resource[];
  }
}

declare module "../../room/contract" {
  interface RoomState {
    /** Oldest first. */
    resources: Resource[];
  }
  interface Slots {
    /** Among staff's buttons for adding a resource. */
    addResource: object;
    /** First among a resource's buttons. */
    resourceActions: { resource: Resource };
  }
}

export const resourcesSlice: Slice<RoomState["resources"]> = {
  fromSnapshot: (snapshot) => snapshot.resources,
  reduce(resources, { type, payload }) {
    switch (type) {
      case "resource_added":
      case "resource_released":
      case "resource_updated":
        if ("erased" in payload) return resources;
        return [...resources.filter(({ id }) => id !== payload.id), payload].sort(
          (one, other) => one.position - other.position,
        );
      case "resource_withdrawn":
      case "resource_deleted":
        return resources.filter(({ id }) => id !== payload.resource_id);
      default:
        return resources;
    }
  },
};

/** The latest first, since that is what the instructor is talking about. */
export function released(resources: Resource[]): Resource[] {
  const time = (resource: Resource) => Date.parse(resource.released_at ?? "");
  return resources
    .filter((resource) => resource.released_at !== null)
    .sort((one, other) => time(other) - time(one) || other.position - one.position);
}
