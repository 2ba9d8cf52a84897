import { isStaff } from "@atelier/client";
import { Boxes } from "lucide-react";
import { lazy } from "react";
import { cannotLead, cannotSpeak } from "../../room/abilities";
import type { Feature } from "../../room/contract";
import { forStaff } from "../../room/forStaff";
import { TeamBanner } from "./TeamBanner";
import { recalledSlice, TEAM_TAB, visitedTeamSlice } from "./teams";

const tab = { id: TEAM_TAB, order: 60, icon: Boxes };

export const feature: Feature = {
  slices: { recalled: recalledSlice, visitedTeam: visitedTeamSlice },
  drafts: [
    {
      name: "team",
      label: "Your message to a team",
      stranded: (room, id) => cannotSpeak(room) || !room.teams.some((team) => team.id === id),
    },
    {
      name: "teams",
      label: "Your message to all teams",
      stranded: (room) => cannotLead(room) || !room.team_setup.formed,
    },
  ],
  panels: [
    {
      ...tab,
      label: "Team",
      Component: lazy(() => import("./OwnTeamPanel")),
      visible: ({ me, team_setup }) => !isStaff(me.role) && team_setup.formed,
      countsAsUnread: ({ type, payload }, { me }) =>
        !isStaff(me.role) &&
        (type === "teams_notice" ||
          (type === "message" &&
            payload.type === "team_message" &&
            payload.sender_id !== me.user_id)),
    },
    {
      ...tab,
      label: "Teams",
      Component: lazy(() => import("./TeamsPanel")),
      visible: ({ me }) => isStaff(me.role),
    },
  ],
  slots: { banner: TeamBanner, person: forStaff(() => import("./MoveItem")) },
  announce({ type }) {
    if (type === "teams_opened") return "It is time to work in teams.";
    return type === "teams_recalled" ? "Everyone is called back to the main room." : undefined;
  },
};
