import type { Frame } from "@atelier/client";
import type { Slice } from "../../room/contract";

declare module "../../room/contract" {
  interface PageState {
    /** Whether this page saw a breakout end, and the person has not yet dismissed that. */
    recalled: boolean;
    /** The id of the team that this member of staff is looking into. */
    visitedTeam: string | undefined;
  }
  interface Slots {
    /** Among the buttons above a team's chat. */
    teamActions: { teamId: string };
    /** In a team's row of the staff's list. It is inside a button. */
    teamBadges: { teamId: string };
  }
}

export const TEAM_TAB = "team";

export const recalledSlice: Slice<boolean> = {
  fromSnapshot: ({ team_setup }, previous) =>
    !team_setup.breakout && Boolean(previous?.team_setup.breakout || previous?.recalled),
  reduce: (recalled, { type }) =>
    type === "teams_recalled" || (recalled && type !== "teams_opened"),
};

export const visitedTeamSlice: Slice<string | undefined> = {
  fromSnapshot: (_snapshot, previous) => previous?.visitedTeam,
};

/** Such as "Ada, Otto and 3 more". */
export function namesOf(names: readonly string[], count: number): string {
  if (names.length === 0) return "Nobody yet";
  // Isolated, so that a right-to-left name does not reorder its neighbours.
  const listed = names.map((name) => `\u2068${name}\u2069`).join(", ");
  const more = count - names.length;
  return more > 0 ? `${listed} and ${more.toLocaleString()} more` : listed;
}

export function changesTeams({ type }: Frame): boolean {
  return /^(team_|teams_(replaced|added|filled)$|participant_left$|role_changed$)/.test(type);
}
