import { isClosed } from "@atelier/client";
import type { Feature } from "../../room/contract";
import { Overview } from "./Overview";
import { HeaderActions, MenuItems, RoomStatus } from "./roomControls";
import { routes } from "./routes";

const LIFECYCLE_ANNOUNCEMENTS: Record<string, string> = {
  workshop_started: "The workshop has started.",
  workshop_paused: "The workshop is paused.",
  workshop_resumed: "The workshop continues.",
  workshop_ended: "The workshop has ended.",
  workshop_cancelled: "The workshop was cancelled.",
};

export const feature: Feature = {
  routes,
  stage: [
    // Once it is over, the notes and the report come before whatever was left on the stage.
    {
      id: "aftermath",
      order: 2,
      active: ({ workshop }) => isClosed(workshop.status),
      Component: Overview,
    },
    {
      id: "overview",
      order: 90,
      active: "idle",
      Component: Overview,
      countsAsUnread: (frame) => frame.type in LIFECYCLE_ANNOUNCEMENTS,
    },
  ],
  slots: { status: RoomStatus, header: HeaderActions, menu: MenuItems },
  announce: (frame) => LIFECYCLE_ANNOUNCEMENTS[frame.type],
};
