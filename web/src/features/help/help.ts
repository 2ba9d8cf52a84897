import { isStaff } from "../../client/frames";
import type { Slice } from "../../room/contract";

export interface HelpRequest {
  id: string;
  ticket: number;
  status: "waiting" | "claimed" | "resolved" | "cancelled";
  user_id: string;
  name: string;
  team_id: string | null;
  team_name: string | null;
  /** The start of the note; empty for whoever may not read it. */
  excerpt: string;
  /** The whole note, which snapshots and lists leave out. */
  content?: string;
  helper_id: string | null;
  helper_name: string | null;
  requested_at: string;
  claimed_at: string | null;
  closed_at: string | null;
}

/** Runs of consecutive tickets. */
export type Tickets = readonly (readonly [first: number, last: number])[];

export interface Help {
  /** All of them for staff; an attendee's own and their team's. In the queue's order. */
  open: readonly HelpRequest[];
  waiting: Tickets;
  /** The request that the panel shows, which may have closed since. */
  shownId?: string;
}

declare module "../../client/frames" {
  interface Payloads {
    help_requested: HelpRequest;
    help_claimed: {
      request_id: string;
      helper_id: string;
      helper_name: string;
      claimed_at: string;
    };
    help_returned: { request_id: string; reason: "released" | "helper_gone" };
    help_resolved: { request_id: string };
    help_cancelled: { request_id: string };
    help_cleared: object;
    help_queue: { waiting: Tickets };
  }
  interface Snapshot {
    help_requests: HelpRequest[];
    help_queue: { waiting: Tickets };
  }
}

declare module "../../room/contract" {
  interface RoomState {
    help: Help;
  }
}

export const HELP_TAB = "help";

const UNCLAIMED = {
  status: "waiting",
  helper_id: null,
  helper_name: null,
  claimed_at: null,
} as const;

export const waitingCount = ({ open }: Help) =>
  open.filter(({ status }) => status === "waiting").length;

export const helpSlice: Slice<Help> = {
  fromSnapshot({ help_requests: open, help_queue: { waiting }, me }, previous) {
    if (isStaff(me.role)) return { open, waiting, shownId: previous?.shownId };
    // What was shown may be a former team's, which can no longer be read.
    const shown = open.find(({ id }) => id === previous?.shownId) ?? open[0];
    return { open, waiting, shownId: shown?.id };
  },
  reduce(help, { type, payload }, me) {
    switch (type) {
      case "help_requested": {
        const shownId = payload.user_id === me.user_id ? payload.id : help.shownId;
        return { ...help, open: [...help.open, payload], shownId };
      }
      case "help_claimed": {
        const { request_id, ...claim } = payload;
        return withChange(help, request_id, { status: "claimed", ...claim });
      }
      case "help_returned":
        return withChange(help, payload.request_id, UNCLAIMED);
      case "help_resolved":
      case "help_cancelled":
        return { ...help, open: help.open.filter(({ id }) => id !== payload.request_id) };
      case "help_cleared":
        return { ...help, open: [] };
      case "help_queue":
        return { ...help, waiting: payload.waiting };
      default:
        return help;
    }
  },
};

/** How many wait before this ticket, which need not be among them yet. Without one, all. */
export function waitingBefore(waiting: Tickets, ticket = Number.POSITIVE_INFINITY): number {
  return waiting.reduce(
    (sum, [first, last]) => sum + Math.max(0, Math.min(last + 1, ticket) - first),
    0,
  );
}

/** Who wants the help. */
export function askerOf(request: HelpRequest): string {
  return request.team_name ?? request.name;
}

/** Such as "40 s", "12 min" or "1 h 5 min". */
export function formatElapsed(elapsedMs: number): string {
  const seconds = Math.max(0, Math.floor(elapsedMs / 1000));
  const minutes = Math.floor(seconds / 60);
  if (minutes < 1) return `${seconds} s`;
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

function withChange(help: Help, id: string, change: Partial<HelpRequest>): Help {
  return { ...help, open: help.open.map((it) => (it.id === id ? { ...it, ...change } : it)) };
}
