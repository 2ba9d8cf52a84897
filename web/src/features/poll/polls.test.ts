import type { Poll } from "@atelier/client";
import { expect, test } from "vitest";
import { isCorrect, summary } from "./figures";
import { BLANK, commandOf, formOf } from "./form";
import { forTheRoom } from "./polls";

const poll = (seq: number, more: Partial<Poll> = {}) =>
  ({ id: `p${seq}`, seq, kind: "single", options: ["a", "b"], results: "live", ...more }) as Poll;

test("a shared screen shows the count of votes and no secret", () => {
  const staffs = poll(1, { ballot_count: 4, tally: [3, 1], correct: [0], correct_count: 3 });
  expect(forTheRoom(staffs)).toEqual(poll(1, { ballot_count: 4, tally: [3, 1] }));
  expect(forTheRoom({ ...staffs, results: "hidden", answers: [] })).toEqual(
    poll(1, { results: "hidden", ballot_count: 4 }),
  );
  expect(summary(forTheRoom({ ...staffs, revealed: true }))).toBe("4 votes · 75% correct");
});

test("a rating is averaged from 1", () => {
  expect(summary(poll(1, { kind: "rating", ballot_count: 2, tally: [1, 0, 0, 1, 0] }))).toBe(
    "2 votes · average 2.5 of 5",
  );
});

test("several choices are right only all together", () => {
  expect(isCorrect(poll(1, { correct: [0, 1] }), [1])).toBe(true);
  expect(isCorrect(poll(1, { kind: "multiple", correct: [0, 1] }), [1])).toBe(false);
  expect(isCorrect(poll(1, { kind: "multiple", correct: [0, 1] }), [1, 0])).toBe(true);
});

test("dropping an empty option keeps the right one correct", () => {
  const choices = ["cd", " ", "ls"].map((label) => ({ label, correct: label === "ls" }));
  expect(commandOf({ ...BLANK, choices }, false)).toMatchObject({
    options: ["cd", "ls"],
    correct: [1],
  });
});

test("a copy is a new poll, and an edit is not", () => {
  expect(commandOf(formOf(poll(1), "copy"), false).type).toBe("poll_create");
  expect(commandOf(formOf(poll(1), "draft"), false)).toMatchObject({
    type: "poll_edit",
    poll_id: "p1",
  });
});

test("a copy has the results setting that the poll was written with", () => {
  expect(formOf(poll(1, { written_results: "hidden" }), "copy").results).toBe("hidden");
  expect(formOf(poll(1, { revealed: true }), "copy").results).toBe("live");
});
