import type { Role } from "../client/frames";
import { Badge } from "./states";

/** Marks staff. Attendees go unmarked. */
export function RoleBadge({ of }: { of: Role }) {
  if (of === "attendee") return null;
  return <Badge tone="accent">{of === "instructor" ? "Instructor" : "Moderator"}</Badge>;
}
