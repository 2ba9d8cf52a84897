import { expect, test } from "vitest";
import { formatElapsed, waitingBefore } from "./help";

test("a place counts the waiting tickets below one's own, listed yet or not", () => {
  const waiting = [
    [2, 4],
    [7, 7],
  ];
  const places = [1, 2, 3, 5, 7, 8].map((ticket) => waitingBefore({ waiting }, ticket));
  expect(places).toEqual([0, 0, 1, 3, 3, 4]);
  expect(waitingBefore({ waiting })).toBe(4);
});

test("a waiting time is never negative", () => {
  expect([-900, 59_999, 60_000, 3_900_000].map(formatElapsed)).toEqual([
    "0 s",
    "59 s",
    "1 min",
    "1 h 5 min",
  ]);
});
