import type { Resource } from "@atelier/client";

declare module "../../room/contract" {
  interface Slots {
    /** Among staff's buttons for adding a resource. */
    addResource: object;
    /** First among a resource's buttons. */
    resourceActions: { resource: Resource };
  }
}

/** The latest first, since that is what the instructor is talking about. */
export function released(resources: Resource[]): Resource[] {
  const time = (resource: Resource) => Date.parse(resource.released_at ?? "");
  return resources
    .filter((resource) => resource.released_at !== null)
    .sort((one, other) => time(other) - time(one) || other.position - one.position);
}
