import { lazy } from "react";

// Attendees load none of these.
export const Invite = lazy(() => import("./Invite"));
export const LifecycleButtons = lazy(async () => ({
  default: (await import("./lifecycle")).LifecycleButtons,
}));
export const InstructorItems = lazy(async () => ({
  default: (await import("./lifecycle")).InstructorItems,
}));
