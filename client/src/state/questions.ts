import type { Payloads, Snapshot } from "../protocol.js";
import { deletedText } from "./erasure.js";
import type { Reducer } from "./reducer.js";

export type Question = Payloads["question_pending"];

type Change = Partial<Question>;

export interface Questions {
  /** Rises with each snapshot. What was requested before one may be older than it. */
  epoch: number;
  approval: boolean;
  highlightedId?: string;
  pendingCount: number;
  /** In no order. Events keep each one current from the moment that it is here. */
  known: readonly Question[];
  /** Whether every question in the room is known. Those that await approval may not be. */
  complete: boolean;
  /** What events have said of the others, for a page that turns out to be older than they are. */
  unseen: ReadonlyMap<string, Change>;
  /** What this person asked anonymously during this visit. */
  askedNow: readonly string[];
  /** The agenda item of the question whose message is the next event. */
  nextItemId?: string;
}

const IN_SNAPSHOT = 50;
const FRESH = { status: "open", votes: 0, answer_count: 0 } as const;
const DELETED = { status: "deleted", ...deletedText("question_pending"), deleted: true } as const;

export function questionsFrom(snapshot: Snapshot, previous?: Questions): Questions {
  const { approval, highlighted, latest } = snapshot.questions;
  const state: Questions = {
    epoch: (previous?.epoch ?? 0) + 1,
    approval,
    highlightedId: highlighted?.id,
    pendingCount: snapshot.pending_questions,
    known: latest,
    complete: latest.length < IN_SNAPSHOT,
    unseen: new Map(),
    askedNow: [],
  };
  return highlighted ? put(state, highlighted) : state;
}

export const reduceQuestions: Reducer<Questions> = (state, { type, payload }) => {
  switch (type) {
    case "question_filed":
      return { ...state, nextItemId: payload.agenda_item_id };
    case "message": {
      if (payload.channel !== "questions") return state;
      const question = { ...payload, ...FRESH, agenda_item_id: state.nextItemId ?? null };
      return { ...put(state, question), nextItemId: undefined };
    }
    case "message_deleted":
      return change(state, [[payload.message_id, DELETED]]);
    case "question_pending":
      return { ...put(state, payload), pendingCount: state.pendingCount + 1 };
    case "question_reviewed": {
      const rest = payload.approved ? state : change(state, [[payload.question_id, DELETED]]);
      return { ...rest, pendingCount: state.pendingCount - 1 };
    }
    case "question_mine":
      return { ...state, askedNow: [...state.askedNow, payload.question_id] };
    case "question_updated": {
      const { question_id, ...changed } = payload;
      return change(state, [[question_id, changed]]);
    }
    case "question_votes":
      return change(
        state,
        Object.entries(payload.votes).map(([id, votes]) => [id, { votes }]),
      );
    case "question_rose":
      return put(state, payload);
    case "question_highlighted":
      return { ...put(state, payload), highlightedId: payload.id };
    case "question_unhighlighted":
      return { ...state, highlightedId: undefined };
    case "question_approval_changed":
      return { ...state, approval: payload.approval };
    default:
      return state;
  }
};

/** Adds questions that came by HTTP. They may be older or newer than the latest event. */
export function withLoadedQuestions(
  state: Questions,
  epoch: number,
  loaded: Question[],
): Questions {
  if (epoch !== state.epoch) return state;
  const knownIds = new Set(state.known.map(({ id }) => id));
  const added = loaded
    .filter(({ id }) => !knownIds.has(id))
    .map((question) => ({ ...question, ...state.unseen.get(question.id) }));
  const unseen = new Map(state.unseen);
  for (const { id } of added) unseen.delete(id);
  return { ...state, known: [...state.known, ...added], unseen };
}

/**
 * For a snapshot that leaves the room's questions out. Another count means that this person asked
 * one whose event the snapshot stands for, so what was loaded lacks it.
 */
export function withPendingCount(state: Questions, pendingCount: number): Questions {
  return pendingCount === state.pendingCount
    ? state
    : { ...state, pendingCount, epoch: state.epoch + 1 };
}

export function highlightedQuestion({ known, highlightedId }: Questions): Question | undefined {
  return highlightedId ? known.findLast(({ id }) => id === highlightedId) : undefined;
}

function put(state: Questions, question: Question): Questions {
  const index = state.known.findLastIndex(({ id }) => id === question.id);
  const known = index < 0 ? [...state.known, question] : state.known.with(index, question);
  if (!state.unseen.has(question.id)) return { ...state, known };
  const unseen = new Map(state.unseen);
  unseen.delete(question.id);
  return { ...state, known, unseen };
}

function change(state: Questions, changes: [id: string, Change][]): Questions {
  const left = new Map(changes);
  const known = state.known.map((question) => {
    const changed = left.get(question.id);
    if (!changed) return question;
    left.delete(question.id);
    return { ...question, ...changed };
  });
  if (left.size === 0) return { ...state, known };
  const unseen = new Map(state.unseen);
  for (const [id, changed] of left) unseen.set(id, { ...unseen.get(id), ...changed });
  return { ...state, known, unseen };
}
