import { afterEach, expect, test, vi } from "vitest";
import { followClock, noteServerTime, serverNow } from "./serverTime";

afterEach(() => vi.useRealTimers());

test("the time runs on from the latest answer, or from a room's clock once that is known", () => {
  vi.useFakeTimers({ now: 9_000_000 });
  noteServerTime(1_000);
  vi.advanceTimersByTime(500);
  const visit = new AbortController();
  const now = vi.fn<() => number | undefined>();
  followClock({ now }, visit.signal);
  expect(serverNow()).toBe(1_500);
  now.mockReturnValue(1_700);
  expect(serverNow()).toBe(1_700);
  visit.abort();
  expect(serverNow()).toBe(1_500);
});
