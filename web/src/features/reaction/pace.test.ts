import { expect, test } from "vitest";
import { people } from "./pace";

test("a wish counts for a minute", () => {
  const heard = [
    { atMs: 0, slower: 3 },
    { atMs: 30_000, slower: 1, faster: 2 },
  ];
  expect([59_999, 60_000, 90_000].map((now) => people(heard, "slower", now))).toEqual([4, 1, 0]);
  expect(people(heard, "faster", 60_000)).toBe(2);
});
