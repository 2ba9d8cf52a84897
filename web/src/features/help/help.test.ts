import { expect, test } from "vitest";
import type { Frame } from "../../client/frames";
import { formatElapsed, type Help, helpSlice, type Tickets, waitingBefore } from "./help";

const me = { user_id: "S", name: "Grace", role: "instructor" } as const;

test("a place counts the waiting tickets below one's own, listed yet or not", () => {
  const waiting: Tickets = [
    [2, 4],
    [7, 7],
  ];
  const places = [1, 2, 3, 5, 7, 8].map((ticket) => waitingBefore(waiting, ticket));
  expect(places).toEqual([0, 0, 1, 3, 3, 4]);
  expect(waitingBefore(waiting)).toBe(4);
});

test("a request that is handed back keeps its position and loses its helper", () => {
  const frames = [
    ...["A", "B", "C"].map((id) => ({ type: "help_requested", payload: { id } })),
    { type: "help_claimed", payload: { request_id: "A", helper_id: "S" } },
    { type: "help_claimed", payload: { request_id: "C", helper_id: "S" } },
    { type: "help_resolved", payload: { request_id: "B" } },
    { type: "help_returned", payload: { request_id: "A" } },
  ] as Frame[];
  const start: Help = { open: [], waiting: [] };
  expect(
    frames.reduce((help, frame) => helpSlice.reduce(help, frame, me), start).open,
  ).toMatchObject([
    { id: "A", status: "waiting", helper_id: null },
    { id: "C", status: "claimed", helper_id: "S" },
  ]);
});

test("a waiting time is never negative", () => {
  expect([-900, 59_999, 60_000, 3_900_000].map(formatElapsed)).toEqual([
    "0 s",
    "59 s",
    "1 min",
    "1 h 5 min",
  ]);
});
