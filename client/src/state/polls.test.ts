import { expect, test } from "vitest";
import { after, NOW, stateWith } from "../../test/states.js";
import { type Poll, withLoadedBallots, withLoadedPolls } from "./polls.js";

const poll = (seq: number, more: Partial<Poll> = {}) => ({ id: `p${seq}`, seq, ...more }) as Poll;

test("a list that is older than the events undoes none of them", () => {
  const { polls } = after(
    stateWith({ polls: [poll(2)] }),
    ["poll_tally", { poll_id: "p2", tally: [1, 0] }],
    ["poll_deleted", { poll_id: "p3" }],
  );
  const stale = [poll(1), poll(2), poll(3)];
  expect(withLoadedPolls(polls, 1, stale).known).toEqual([poll(1), poll(2, { tally: [1, 0] })]);
  expect(withLoadedPolls(polls, 0, stale)).toBe(polls);
});

test("hiding the results drops the tally that was held", () => {
  const hidden = poll(1, { results: "hidden" });
  const shown = stateWith({ polls: [poll(1, { tally: [1, 0] })] });
  expect(after(shown, ["poll_updated", hidden]).polls.known).toEqual([hidden]);
});

test("only a first opening proves that there is no ballot to fetch", () => {
  const { polls } = after(
    stateWith(),
    ["poll_opened", poll(1, { opened_at: NOW.replace("Z", "456Z") })],
    ["poll_opened", poll(2, { opened_at: "2030-01-01T08:00:00Z" })],
  );
  expect(polls.freshIds).toEqual(["p1"]);
});

test("a ballot that was cast during the fetch stands", () => {
  const ballot = (option: number) => ({
    poll_id: "p1",
    options: [option],
    text: null,
    removed: false,
  });
  const polls = { ...stateWith().polls, ballots: { p1: ballot(1) } };
  expect(withLoadedBallots(polls, [ballot(0)]).ballots).toEqual(polls.ballots);
});

test("a snapshot brings the ballots of its polls, so that none is left to fetch", () => {
  const ballot = { poll_id: "p1", options: [1], text: null, removed: false };
  const { polls } = stateWith({ polls: [poll(1), poll(2)], own_ballots: [ballot] });
  expect(polls).toMatchObject({ ballots: { p1: ballot }, freshIds: ["p1", "p2"] });
  expect(stateWith({ polls: [poll(1)] }).polls.freshIds).toEqual([]);
});
