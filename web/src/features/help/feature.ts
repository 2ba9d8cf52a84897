import { type Frame, isStaff } from "@atelier/client";
import { Hand } from "lucide-react";
import { lazy } from "react";
import { isOver } from "../../room/abilities";
import type { Feature, RoomState } from "../../room/contract";
import { HelpNotices } from "./HelpNotices";
import { HELP_TAB, shownRequestSlice, waitingCount } from "./help";
import { TeamHelpBadge, TeamHelpButton } from "./TeamHelp";

const tab = { id: HELP_TAB, order: 55, label: "Help", icon: Hand };

/** Of the threads, a member of staff hears only of those that they have claimed. */
function countsAsUnread({ type, payload }: Frame, { me, help_requests }: RoomState): boolean {
  if (type === "help_claimed") return !isStaff(me.role);
  if (type !== "message" || payload.type !== "help_message") return false;
  const request = help_requests.find(({ id }) => payload.channel === `help:${id}`);
  return (
    payload.sender_id !== me.user_id && (!isStaff(me.role) || request?.helper_id === me.user_id)
  );
}

export const feature: Feature = {
  slices: { shownHelpRequest: shownRequestSlice },
  drafts: [
    {
      name: "help",
      label: "Your note about help",
      stranded: (room, id) =>
        isOver(room) ||
        (id ? !room.help_requests.some((request) => request.id === id) : isStaff(room.me.role)),
    },
  ],
  panels: [
    {
      ...tab,
      Component: lazy(() => import("./AskPanel")),
      visible: ({ me }) => !isStaff(me.role),
      countsAsUnread,
    },
    {
      ...tab,
      Component: lazy(() => import("./QueuePanel")),
      visible: ({ me }) => isStaff(me.role),
      waiting: ({ help_requests }) => waitingCount(help_requests) || undefined,
    },
  ],
  slots: { banner: HelpNotices, teamActions: TeamHelpButton, teamBadges: TeamHelpBadge },
};
