import type { Question, Questions } from "@atelier/client";
import { expect, test } from "vitest";
import { keepOrder, listed, missingIds, outranksTop } from "./listing";

const question = (seq: number, votes = 0, status = "open") =>
  ({ id: `q${seq}`, seq, votes, status, channel: "questions", content: "Why?" }) as Question;
const ids = (questions: readonly Question[]) => questions.map(({ id }) => id);

test("a list stops at the last question that was paged in", () => {
  const known = [question(1, 2), question(2, 5), question(3, 2), question(4, 9, "answered")];
  expect(ids(listed(known, { sort: "votes" }, question(1, 2)))).toEqual(["q4", "q2", "q1"]);
  expect(ids(listed(known, { sort: "newest", status: "open" }))).toEqual(["q3", "q2", "q1"]);
});

test("an unloaded question is missing once votes or a reopening may bring it into view", () => {
  const unseen: Questions["unseen"] = new Map([
    ["q1", { votes: 7 }],
    ["q2", { votes: 1 }],
    ["q3", { status: "open", answer_count: 0 }],
  ]);
  expect(missingIds(unseen, { sort: "votes" }, question(9, 3))).toEqual(["q1"]);
  expect(missingIds(unseen, { sort: "newest", status: "open" }, question(9))).toEqual(["q3"]);
});

test("rows that someone is reading keep their places, and only grow at the end", () => {
  const known = [question(1, 1), question(2, 8), question(3, 9), question(4)];
  const rows = keepOrder([question(1, 1), question(2)], listed(known, { sort: "votes" }), known);
  expect(rows).toEqual([question(1, 1), question(2, 8), question(4)]);
});

test("a list leaves out deleted questions, and those of other agenda items", () => {
  const filed = { ...question(1), agenda_item_id: "pipes" };
  const known = [filed, question(2), question(3, 0, "deleted")];
  expect(ids(listed(known, { sort: "newest", agenda_item_id: "pipes" }))).toEqual(["q1"]);
  expect(ids(listed(known, { sort: "newest" }))).toEqual(["q2", "q1"]);
});

test("a gap is at the top only if its question outranks the twentieth row", () => {
  const rows = Array.from({ length: 30 }, (_, index) => question(index, 30 - index));
  expect(outranksTop({ votes: 12 }, rows)).toBe(true);
  expect(outranksTop({ votes: 11 }, rows)).toBe(false);
  expect(outranksTop({ status: "open" }, rows)).toBe(true);
});
