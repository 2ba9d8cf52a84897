import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { RETRY_EVERY_MS, ROUND_EVERY_MS, SAMPLES_A_ROUND, ServerClock } from "./serverClock.js";

let clock: ServerClock;
let serverAtZero: number;

const serverNow = () => serverAtZero + performance.now();
const error = () => (clock.now() ?? Number.NaN) - serverNow();

function roundTrip(outMs: number, backMs: number): void {
  expect(clock.wantsSample()).toBe(true);
  clock.pinged();
  vi.advanceTimersByTime(outMs);
  const time = new Date(serverNow()).toISOString();
  vi.advanceTimersByTime(backMs);
  clock.ponged(time);
}

function round(outMs: number, backMs: number): void {
  for (let sample = 0; sample < SAMPLES_A_ROUND; sample++) roundTrip(outMs, backMs);
}

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["Date", "performance"] });
  serverAtZero = Date.parse("2030-01-01T09:00:00Z");
  clock = new ServerClock();
});

afterEach(() => vi.useRealTimers());

test("trusts the quickest round trip, and then rests", () => {
  expect(clock.now()).toBeUndefined();
  roundTrip(10, 3_000);
  roundTrip(30, 10);
  roundTrip(10, 2_000);
  expect(error()).toBe(10);
  expect(clock.wantsSample()).toBe(false);
  vi.advanceTimersByTime(ROUND_EVERY_MS);
  expect(clock.wantsSample()).toBe(true);
});

test("soon tries again when every pong was slow", () => {
  round(10, 1_000);
  expect(clock.wantsSample()).toBe(false);
  vi.advanceTimersByTime(RETRY_EVERY_MS);
  roundTrip(20, 20);
  expect(error()).toBe(0);
});

test("is not moved by setting the device's clock, and starts over after a sleep", () => {
  round(5, 5);
  vi.setSystemTime(Date.now() + 600_000);
  expect(error()).toBe(0);

  serverAtZero += 600_000;
  roundTrip(100, 100);
  expect(error()).toBe(0);
});

test("does not pair a pong with a ping of an earlier socket", () => {
  clock.pinged();
  expect(clock.wantsSample()).toBe(false);
  vi.advanceTimersByTime(9_000);
  clock.disconnected();
  roundTrip(5, 5);
  expect(error()).toBe(0);
});
