import type { Slice } from "../../room/contract";

export interface TextAnswer {
  id: string;
  text: string;
}

/** Absent where this person may not see them. */
interface Counts {
  ballot_count?: number;
  tally?: number[];
  correct_count?: number;
  answers?: TextAnswer[];
}

export interface Poll extends Counts {
  id: string;
  seq: number;
  question: string;
  kind: "single" | "multiple" | "rating" | "text";
  options: string[];
  anonymous: boolean;
  results: "live" | "hidden";
  status: "draft" | "open" | "closed";
  on_stage: boolean;
  opened_at?: string;
  quiz: boolean;
  revealed: boolean;
  correct?: number[];
}

export interface Ballot {
  poll_id: string;
  options: number[];
  text?: string | null;
  removed?: boolean;
}

export interface Polls {
  /** Rises with each snapshot. What was requested before one may be older than it. */
  epoch: number;
  /** Oldest first. Every poll on the stage is here, and events keep each one current. */
  known: readonly Poll[];
  deletedIds: readonly string[];
  /** First opened since the snapshot, so a whole room need not ask for ballots that cannot exist. */
  freshIds: readonly string[];
  /** This person's own, by poll. */
  ballots: Readonly<Record<string, Ballot>>;
}

declare module "../../client/frames" {
  interface Payloads {
    poll_drafted: Poll;
    poll_opened: Poll;
    poll_closed: Poll;
    poll_revealed: Poll;
    poll_updated: Poll;
    poll_tally: { poll_id: string } & Counts;
    poll_answer_removed: { poll_id: string; answer_id: string };
    poll_deleted: { poll_id: string };
  }
  interface Snapshot {
    polls: Poll[];
  }
}

declare module "../../room/contract" {
  interface RoomState {
    polls: Polls;
  }
}

export const pollsSlice: Slice<Polls> = {
  fromSnapshot: ({ polls }, previous) => ({
    epoch: (previous?.epoch ?? 0) + 1,
    known: polls,
    deletedIds: [],
    freshIds: [],
    ballots: {},
  }),

  reduce(state, { type, payload, timestamp }) {
    switch (type) {
      case "poll_opened": {
        const first = Date.parse(payload.opened_at ?? "") === Date.parse(timestamp);
        return put(first ? { ...state, freshIds: [...state.freshIds, payload.id] } : state, [
          payload,
        ]);
      }
      case "poll_drafted":
      case "poll_closed":
      case "poll_revealed":
      case "poll_updated":
        return put(state, [payload]);
      case "poll_tally": {
        const { poll_id, ...counts } = payload;
        const known = state.known.map((poll) =>
          poll.id === poll_id ? { ...poll, ...counts } : poll,
        );
        return { ...state, known };
      }
      case "poll_deleted":
        return {
          ...state,
          known: state.known.filter(({ id }) => id !== payload.poll_id),
          deletedIds: [...state.deletedIds, payload.poll_id],
        };
      default:
        return state;
    }
  },
};

/** Adds polls that came by HTTP. What events have said of a poll stands. */
export function withLoaded(state: Polls, epoch: number, loaded: Poll[]): Polls {
  if (epoch !== state.epoch) return state;
  const heardOf = new Set([...state.known.map(({ id }) => id), ...state.deletedIds]);
  return put(
    state,
    loaded.filter(({ id }) => !heardOf.has(id)),
  );
}

/** Adds ballots that came by HTTP. One that was cast meanwhile stands. */
export function withLoadedBallots(state: Polls, loaded: Ballot[]): Polls {
  const byPoll = Object.fromEntries(loaded.map((ballot) => [ballot.poll_id, ballot]));
  return { ...state, ballots: { ...byPoll, ...state.ballots } };
}

/** The open ones first, and of those the one that was opened last. */
export function onStage(known: readonly Poll[]): Poll[] {
  const opened = (poll: Poll) => Date.parse(poll.opened_at ?? "");
  const closed = (poll: Poll) => Number(poll.status === "closed");
  return known
    .filter((poll) => poll.on_stage)
    .sort((one, other) => closed(one) - closed(other) || opened(other) - opened(one));
}

/** A staff member's copy, less what attendees may not see, for a screen that may be shared. */
export function forTheRoom(poll: Poll): Poll {
  const secretAnswer = poll.revealed ? {} : { correct: undefined, correct_count: undefined };
  const secretResults =
    poll.results === "live"
      ? {}
      : { tally: undefined, answers: undefined, correct_count: undefined };
  return { ...poll, ...secretAnswer, ...secretResults };
}

function put(state: Polls, polls: Poll[]): Polls {
  const others = state.known.filter((old) => !polls.some(({ id }) => id === old.id));
  return { ...state, known: [...others, ...polls].sort((one, other) => one.seq - other.seq) };
}
