import type { Question } from "@atelier/client";
import { expect, test } from "vitest";
import { timeLeft, topQuestion } from "./attention";

const at = (time: string) => `2040-07-02T${time}Z`;
const agenda = (minutes: number | null) => ({
  items: [{ id: "a", title: "Pipes", minutes, cue: null }],
  current: { item_id: "a", since: at("09:00:00") },
  cue: null,
});

test("the top question is open, has the most votes, and of equals came first", () => {
  const known = [
    { id: "later", seq: 4, votes: 2, status: "open" },
    { id: "answered", seq: 1, votes: 9, status: "answered" },
    { id: "earlier", seq: 3, votes: 2, status: "open" },
    { id: "unloved", seq: 2, votes: 0, status: "open" },
  ] as Question[];
  expect(topQuestion(known)?.id).toBe("earlier");
  expect(topQuestion(known.slice(1, 2))).toBeUndefined();
});

test.each([
  [25, "08:59:57", "Pipes", "25 min left"],
  [25, "09:00:01", "Pipes", "25 min left"],
  [25, "09:24:59", "Pipes", "1 min left"],
  [25, "09:25:01", "Pipes", "1 min over"],
  [25, "09:28:30", "Pipes", "3 min over"],
  [null, "09:10:00", "Workshop", "1 h 50 min left"],
])("an item of %s minutes at %s: %s has %s", (minutes, now, of, words) => {
  expect(timeLeft(agenda(minutes), at("11:00:00"), Date.parse(at(now)))).toEqual({
    of,
    words,
    over: words.endsWith("over"),
  });
});
