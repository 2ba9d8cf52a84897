import type { Frame } from "../../client/frames";
import type { Slice } from "../../room/contract";
import type { Message } from "../chat/messages";

export interface Team {
  id: string;
  number: number;
  name: string;
  call_url: string | null;
  member_count: number;
}

/** A team as the HTTP list gives it, with its first few members' names. */
export type ListedTeam = Omit<Team, "call_url"> & { names: string[] };

export interface Member {
  user_id: string;
  name: string;
  online: boolean;
}

export type Placement = "automatic" | "choice" | "manual";

interface Rules {
  formed: boolean;
  placement: Placement;
  size: number | null;
}

interface Setup extends Rules {
  breakout: boolean;
  notice: Message | null;
}

export interface Teams extends Setup {
  /** All of them for staff, and an attendee's own. */
  list: readonly Team[];
  /** Whether this page saw a breakout end, and the person has not yet dismissed that. */
  recalled: boolean;
}

declare module "../../client/frames" {
  interface Payloads {
    teams_configured: Rules;
    teams_replaced: { teams: Team[] };
    teams_added: { teams: Team[] };
    team_updated: Team;
    team_deleted: { team_id: string };
    team_assigned: { team_id: string | null; user_ids: string[] };
    teams_filled: { placed: number };
    teams_opened: object;
    teams_recalled: object;
    teams_notice: Message;
    teams_notice_removed: object;
  }
  interface Snapshot {
    team_setup: Setup;
    teams: Team[];
  }
}

declare module "../../room/contract" {
  interface RoomState {
    teams: Teams;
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

export const teamsSlice: Slice<Teams> = {
  fromSnapshot: ({ team_setup, teams }, previous) => ({
    ...team_setup,
    list: teams,
    recalled: !team_setup.breakout && Boolean(previous?.breakout || previous?.recalled),
  }),
  reduce(teams, { type, payload }) {
    switch (type) {
      case "teams_configured":
        return { ...teams, ...payload };
      case "teams_replaced":
        return { ...teams, list: payload.teams };
      case "teams_added":
        return { ...teams, list: [...teams.list, ...payload.teams] };
      case "team_updated":
        return { ...teams, list: teams.list.map((it) => (it.id === payload.id ? payload : it)) };
      case "team_deleted":
        return { ...teams, list: teams.list.filter((it) => it.id !== payload.team_id) };
      case "teams_opened":
        return { ...teams, breakout: true, recalled: false };
      case "teams_recalled":
        return { ...teams, breakout: false, recalled: true };
      case "teams_notice":
        return { ...teams, notice: payload };
      case "teams_notice_removed":
        return { ...teams, notice: null };
      default:
        return teams;
    }
  },
};

export const visitedTeamSlice: Slice<string | undefined> = {
  fromSnapshot: (_snapshot, previous) => previous,
  reduce: (id) => id,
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
