import type { Role } from "@atelier/client";
import { Badge } from "./states";

/** Marks staff. Attendees go unmarked. */
export function RoleBadge({ of }: { of: Role }) {
  if (of === "attendee") return null;
  return <Badge tone="accent">{of === "instructor" ? "Instructor" : "Moderator"}</Badge>;
}
