import type { OwnBallot } from "../generated/http.js";
import type { Snapshot } from "../protocol.js";
import { putSorted, type Reducer, withChange, withoutId } from "./reducer.js";

/** Its counts are absent where this person may not see them. */
export type Poll = Snapshot["polls"][number];

export interface Polls {
  /** Rises with each snapshot. What was requested before one may be older than it. */
  epoch: number;
  /** Oldest first. Every poll on the stage is here, and events keep each one current. */
  known: readonly Poll[];
  deletedIds: readonly string[];
  /**
   * The polls whose ballot, if this person has one, is in `ballots` without a request: those of the
   * snapshot, and those first opened since.
   */
  freshIds: readonly string[];
  /** This person's own, by poll. */
  ballots: Readonly<Record<string, OwnBallot>>;
}

export function pollsFrom({ polls, own_ballots }: Snapshot, previous?: Polls): Polls {
  const epoch = (previous?.epoch ?? 0) + 1;
  const state = { epoch, known: polls, deletedIds: [], freshIds: [], ballots: {} };
  // The server may be an older one, in the middle of an update.
  if (!own_ballots) return state;
  return withLoadedBallots({ ...state, freshIds: polls.map(({ id }) => id) }, own_ballots);
}

export const reducePolls: Reducer<Polls> = (state, { type, payload, timestamp }) => {
  switch (type) {
    case "poll_opened": {
      const first = Date.parse(payload.opened_at ?? "") === Date.parse(timestamp);
      const freshIds = first ? [...state.freshIds, payload.id] : state.freshIds;
      return { ...put(state, [payload]), freshIds };
    }
    case "poll_drafted":
    case "poll_closed":
    case "poll_revealed":
    case "poll_updated":
      return put(state, [payload]);
    case "poll_tally": {
      const { poll_id, ...counts } = payload;
      return { ...state, known: withChange(state.known, poll_id, counts) };
    }
    case "poll_deleted":
      return {
        ...state,
        known: withoutId(state.known, payload.poll_id),
        deletedIds: [...state.deletedIds, payload.poll_id],
      };
    default:
      return state;
  }
};

/** Adds polls that came by HTTP. What events have said of a poll stands. */
export function withLoadedPolls(state: Polls, epoch: number, loaded: Poll[]): Polls {
  if (epoch !== state.epoch) return state;
  const heardOf = new Set([...state.known.map(({ id }) => id), ...state.deletedIds]);
  return put(
    state,
    loaded.filter(({ id }) => !heardOf.has(id)),
  );
}

/** Adds ballots that came by HTTP. One that was cast meanwhile stands. */
export function withLoadedBallots(state: Polls, loaded: OwnBallot[]): Polls {
  const byPoll = Object.fromEntries(loaded.map((ballot) => [ballot.poll_id, ballot]));
  return { ...state, ballots: { ...byPoll, ...state.ballots } };
}

function put(state: Polls, polls: Poll[]): Polls {
  return { ...state, known: putSorted(state.known, polls, ({ seq }) => seq) };
}
