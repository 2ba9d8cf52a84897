import type { Frame, Snapshot } from "@atelier/client";
import { Users } from "lucide-react";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import type { Feature, RoomState, Slice } from "./contract";
import { BATCH_MS, RoomStore } from "./store";

const snapshot = {
  me: { user_id: "U" },
  messages: [],
  private_messages: [],
  questions: { latest: [] },
  terminal: { lines: [] },
} as unknown as Snapshot;
let seq = 0;
const message = () => ({ type: "message", payload: { channel: "room", seq: ++seq } }) as Frame;
const messageCount: Slice<number> = {
  fromSnapshot: () => 0,
  reduce: (count, { type }) => (type === "message" ? count + 1 : count),
};
const panel = { id: "chat", order: 1, label: "Chat", icon: Users, Component: () => null };

let store: RoomStore;
const shownCount = () => (store.state.get() as RoomState & { messageCount: number }).messageCount;

beforeEach(() => {
  vi.useFakeTimers();
  store = new RoomStore([
    {
      slices: { messageCount } as Feature["slices"],
      panels: [{ ...panel, countsAsUnread: (frame) => frame.type === "message" }],
    },
  ]);
  store.applySnapshot(snapshot);
});

afterEach(() => {
  vi.useRealTimers();
});

test("shows a lone frame at once, and a burst in one more render", () => {
  const render = vi.fn();
  store.state.subscribe(render);
  for (let count = 0; count < 100; count++) store.applyFrame(message());
  expect(shownCount()).toBe(1);
  vi.advanceTimersByTime(10 * BATCH_MS);
  expect(shownCount()).toBe(100);
  expect(render).toHaveBeenCalledTimes(2);
});

test("a frame of an unknown type changes nothing", () => {
  const before = store.state.get();
  store.applyFrame({ type: "from_the_future" } as unknown as Frame);
  expect(store.state.get()).toBe(before);
});

test("a later snapshot replaces the state, frames still waiting included", () => {
  store.applyFrame(message());
  store.applyFrame(message());
  store.applySnapshot(snapshot);
  vi.advanceTimersByTime(BATCH_MS);
  expect(shownCount()).toBe(0);
});

test("counts news for a tab only while it is out of view", () => {
  store.applyFrame(message());
  store.applyFrame(message());
  vi.advanceTimersByTime(BATCH_MS);
  expect(store.unread.get()).toEqual({ chat: 2 });
  store.setInView(["chat"]);
  store.applyFrame(message());
  vi.advanceTimersByTime(BATCH_MS);
  expect(store.unread.get()).toEqual({});
});
