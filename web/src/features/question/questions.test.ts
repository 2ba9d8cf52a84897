import { expect, test } from "vitest";
import type { Frame, Snapshot } from "../../client/frames";
import { keepOrder, listed, missingIds } from "./listing";
import {
  highlighted,
  type Question,
  type Questions,
  questionsSlice,
  withLoaded,
} from "./questions";

const me = { user_id: "U", name: "Ada", role: "attendee" } as const;
const question = (seq: number, votes = 0, status = "open") =>
  ({ id: `q${seq}`, seq, votes, status, channel: "questions", content: "Why?" }) as Question;
const ids = (questions: readonly Question[]) => questions.map(({ id }) => id);

function start(latest: Question[], shown: Question | null = null): Questions {
  const questions = { approval: false, highlighted: shown, latest };
  return questionsSlice.fromSnapshot({ questions, pending_questions: 0 } as Snapshot);
}

function after(state: Questions, ...frames: [type: string, payload: object][]): Questions {
  return frames.reduce(
    (old, [type, payload]) => questionsSlice.reduce(old, { type, payload } as Frame, me),
    state,
  );
}

test("a page that is older than the events is brought up to date", () => {
  const state = after(
    start([question(3)]),
    ["question_votes", { votes: { q1: 4, q3: 2 } }],
    ["message_deleted", { message_id: "q2" }],
  );
  const { known, unseen } = withLoaded(state, 1, [question(1), question(2), question(3)]);
  expect(listed(known, { sort: "votes" })).toEqual([question(1, 4), question(3, 2)]);
  expect(unseen.size).toBe(0);
});

test("a page that was requested before the latest snapshot is dropped", () => {
  expect(withLoaded(start([]), 0, [question(1)]).known).toEqual([]);
});

test("an approved question is listed once, and a dismissed one loses its text", () => {
  const state = after(
    start([]),
    ["question_pending", question(1, 0, "pending")],
    ["question_pending", question(2, 0, "pending")],
    ["question_reviewed", { question_id: "q1", approved: true }],
    ["message", question(1)],
    ["question_reviewed", { question_id: "q2", approved: false }],
  );
  expect(state.known).toMatchObject([{ status: "open" }, { status: "deleted", content: "" }]);
  expect(state.pendingCount).toBe(0);
});

test("a latecomer knows the question that is being answered, however old", () => {
  expect(highlighted(start([question(9)], question(1)))).toEqual(question(1));
});

test("a list stops at the last question that was paged in", () => {
  const known = [question(1, 2), question(2, 5), question(3, 2), question(4, 9, "answered")];
  expect(ids(listed(known, { sort: "votes" }, question(1, 2)))).toEqual(["q4", "q2", "q1"]);
  expect(ids(listed(known, { sort: "newest", status: "open" }))).toEqual(["q3", "q2", "q1"]);
});

test("an unloaded question is fetched once votes or a reopening may bring it into view", () => {
  const { unseen } = after(
    start([]),
    ["question_votes", { votes: { q1: 7, q2: 1 } }],
    ["question_updated", { question_id: "q3", status: "open", answer_count: 0 }],
  );
  expect(missingIds(unseen, { sort: "votes" }, question(9, 3))).toEqual(["q1"]);
  expect(missingIds(unseen, { sort: "newest", status: "open" }, question(9))).toEqual(["q3"]);
});

test("rows that someone is reading keep their places, and only grow at the end", () => {
  const known = [question(1, 1), question(2, 8), question(3, 9), question(4)];
  const rows = keepOrder([question(1, 1), question(2)], listed(known, { sort: "votes" }), known);
  expect(rows).toEqual([question(1, 1), question(2, 8), question(4)]);
});

test("a question is listed under the agenda item at which it was filed, and the next is not", () => {
  const { known } = after(
    start([]),
    ["question_filed", { question_id: "q1", agenda_item_id: "pipes" }],
    ["message", question(1)],
    ["message", question(2)],
  );
  expect(ids(listed(known, { sort: "newest", agenda_item_id: "pipes" }))).toEqual(["q1"]);
  expect(ids(listed(known, { sort: "newest" }))).toEqual(["q2", "q1"]);
});
