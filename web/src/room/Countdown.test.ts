import { expect, test } from "vitest";
import { formatSeconds } from "./Countdown";

test("a countdown shows hours only when there are some, and never goes below zero", () => {
  expect([3_661, 600, 9, 0, -5].map(formatSeconds)).toEqual([
    "1:01:01",
    "10:00",
    "0:09",
    "Time is up",
    "Time is up",
  ]);
});
