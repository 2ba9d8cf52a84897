import { expect, test } from "vitest";
import { after, stateWith } from "../../test/states.js";
import { highlightedQuestion, type Question, withLoadedQuestions } from "./questions.js";

const question = (seq: number, votes = 0, status = "open") =>
  ({ id: `q${seq}`, seq, votes, status, channel: "questions", content: "Why?" }) as Question;
const start = (latest: Question[], highlighted: Question | null = null) =>
  stateWith({ questions: { latest, highlighted } });

test("a page that is older than the events is brought up to date", () => {
  const { questions } = after(
    start([question(3)]),
    ["question_votes", { votes: { q1: 4, q3: 2 } }],
    ["message_deleted", { message_id: "q2" }],
  );
  const { known, unseen } = withLoadedQuestions(questions, 1, [
    question(1),
    question(2),
    question(3),
  ]);
  expect(known).toMatchObject([question(3, 2), question(1, 4), { status: "deleted", content: "" }]);
  expect(unseen.size).toBe(0);
});

test("what events say of a question that is not loaded is kept", () => {
  const { questions } = after(
    start([]),
    ["question_votes", { votes: { q1: 7 } }],
    ["question_updated", { question_id: "q1", status: "open", answer_count: 0 }],
  );
  expect([...questions.unseen]).toEqual([["q1", { votes: 7, status: "open", answer_count: 0 }]]);
});

test("a page that was requested before the latest snapshot is dropped", () => {
  expect(withLoadedQuestions(start([]).questions, 0, [question(1)]).known).toEqual([]);
});

test("an approved question is listed once, and a dismissed one loses its text", () => {
  const { questions } = after(
    start([]),
    ["question_pending", question(1, 0, "pending")],
    ["question_pending", question(2, 0, "pending")],
    ["question_reviewed", { question_id: "q1", approved: true }],
    ["message", question(1)],
    ["question_reviewed", { question_id: "q2", approved: false }],
  );
  expect(questions.known).toMatchObject([{ status: "open" }, { status: "deleted", content: "" }]);
  expect(questions.pendingCount).toBe(0);
});

test("a latecomer knows the question that is being answered, however old", () => {
  expect(highlightedQuestion(start([question(9)], question(1)).questions)).toEqual(question(1));
});

test("a question gets the agenda item at which it was filed, and the next does not", () => {
  const { questions } = after(
    start([]),
    ["question_filed", { question_id: "q1", agenda_item_id: "pipes" }],
    ["message", question(1)],
    ["message", question(2)],
  );
  expect(questions.known.map((it) => it.agenda_item_id)).toEqual(["pipes", null]);
});

test("an early question that rises to the top is known without a request", () => {
  const { questions } = after(
    start([question(9)]),
    ["question_votes", { votes: { q1: 3 } }],
    ["question_rose", question(1, 4)],
  );
  expect(questions.known).toEqual([question(9), question(1, 4)]);
  expect(questions.unseen.size).toBe(0);
});
