import { expect, test } from "vitest";
import type { Frame, Snapshot } from "../../client/frames";
import { isCorrect, summary } from "./figures";
import { BLANK, commandOf, formOf } from "./form";
import {
  forTheRoom,
  type Poll,
  type Polls,
  pollsSlice,
  withLoaded,
  withLoadedBallots,
} from "./polls";

const me = { user_id: "U", name: "Ada", role: "attendee" } as const;
const NOW = "2030-01-01T09:00:00.123Z";
const poll = (seq: number, more: Partial<Poll> = {}) =>
  ({ id: `p${seq}`, seq, kind: "single", options: ["a", "b"], results: "live", ...more }) as Poll;

function after(polls: Poll[], ...frames: [type: string, payload: object][]): Polls {
  return frames.reduce(
    (old, [type, payload]) =>
      pollsSlice.reduce(old, { type, payload, timestamp: NOW } as Frame, me),
    pollsSlice.fromSnapshot({ polls } as Snapshot),
  );
}

test("a list that is older than the events undoes none of them", () => {
  const state = after(
    [poll(2)],
    ["poll_tally", { poll_id: "p2", tally: [1, 0] }],
    ["poll_deleted", { poll_id: "p3" }],
  );
  const stale = [poll(1), poll(2), poll(3)];
  expect(withLoaded(state, 1, stale).known).toEqual([poll(1), poll(2, { tally: [1, 0] })]);
  expect(withLoaded(state, 0, stale)).toBe(state);
});

test("hiding the results drops the tally that was held", () => {
  const hidden = poll(1, { results: "hidden" });
  expect(after([poll(1, { tally: [1, 0] })], ["poll_updated", hidden]).known).toEqual([hidden]);
});

test("only a first opening proves that there is no ballot to fetch", () => {
  const { freshIds } = after(
    [],
    ["poll_opened", poll(1, { opened_at: "2030-01-01T09:00:00.123456Z" })],
    ["poll_opened", poll(2, { opened_at: "2030-01-01T08:00:00Z" })],
  );
  expect(freshIds).toEqual(["p1"]);
});

test("a ballot that was cast during the fetch stands", () => {
  const state = { ...after([]), ballots: { p1: { poll_id: "p1", options: [1] } } };
  expect(withLoadedBallots(state, [{ poll_id: "p1", options: [0] }]).ballots).toEqual(
    state.ballots,
  );
});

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
