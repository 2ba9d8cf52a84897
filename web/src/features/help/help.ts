import { type HelpRequest, isStaff } from "@atelier/client";
import type { RoomState, Slice } from "../../room/contract";

declare module "../../room/contract" {
  interface PageState {
    /** The id of the request that the panel shows, which may have closed since. */
    shownHelpRequest: string | undefined;
  }
}

export const HELP_TAB = "help";

export const waitingCount = (open: readonly HelpRequest[]) =>
  open.filter(({ status }) => status === "waiting").length;

export const shownRequestSlice: Slice<string | undefined> = {
  fromSnapshot({ help_requests: open, me }, previous) {
    if (isStaff(me.role)) return previous?.shownHelpRequest;
    // What was shown may be a former team's, which can no longer be read.
    return (open.find(({ id }) => id === previous?.shownHelpRequest) ?? open[0])?.id;
  },
  reduce: (id, { type, payload }, me) =>
    type === "help_requested" && payload.user_id === me.user_id ? payload.id : id,
};

/** How many wait before this ticket, which need not be among them yet. Without one, all. */
export function waitingBefore(
  { waiting }: RoomState["help_queue"],
  ticket = Number.POSITIVE_INFINITY,
): number {
  // Each entry is a run of consecutive tickets.
  return waiting.reduce(
    (sum, [first = 0, last = first]) => sum + Math.max(0, Math.min(last + 1, ticket) - first),
    0,
  );
}

/** The server cuts a note to so many characters in lists and snapshots. */
const EXCERPT_LENGTH = 120;

export function hasWholeNote({ content, excerpt }: HelpRequest): boolean {
  return typeof content === "string" || [...excerpt].length < EXCERPT_LENGTH;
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
