import type { Snapshot } from "../protocol.js";
import { type Reducer, withChange, withoutId } from "./reducer.js";

export type Team = Snapshot["teams"][number];
export type TeamSetup = Snapshot["team_setup"];
export type TeamPlacement = TeamSetup["placement"];

export const reduceTeams: Reducer<Team[]> = (teams, { type, payload }) => {
  switch (type) {
    case "teams_replaced":
      return payload.teams;
    case "teams_added":
      return [...teams, ...payload.teams];
    case "team_updated":
      return withChange(teams, payload.id, payload);
    case "team_deleted":
      return withoutId(teams, payload.team_id);
    default:
      return teams;
  }
};

export const reduceTeamSetup: Reducer<TeamSetup> = (setup, { type, payload }) => {
  switch (type) {
    case "teams_configured":
      return { ...setup, ...payload };
    case "teams_opened":
    case "teams_recalled":
      return { ...setup, breakout: type === "teams_opened" };
    case "teams_notice":
      return { ...setup, notice: payload };
    case "teams_notice_removed":
      return { ...setup, notice: null };
    default:
      return setup;
  }
};

/** In a larger team, each arrival would have too many members ask for the names. */
export const MAX_FOLLOWED_TEAM = 20;

/** No event has the names. Once they may have changed there are none, and a client loads them. */
export const reduceTeammates: Reducer<Snapshot["teammates"]> = (teammates, { type, payload }) =>
  type === "team_updated" && payload.member_count <= MAX_FOLLOWED_TEAM && teammates?.length
    ? []
    : teammates;
