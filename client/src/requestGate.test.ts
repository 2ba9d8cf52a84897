import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Refusal } from "./refusal.js";
import { RequestGate } from "./requestGate.js";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const busy = (retry_after_ms: number) => () =>
  Promise.reject(new Refusal("overloaded", "Busy.", { retry_after_ms }));

test("all who ask while a request is out share one later request", async () => {
  const gate = new RequestGate();
  let sent = 0;
  const send = () => new Promise((answer) => setTimeout(answer, 100, ++sent));
  const answers = Promise.all(["a", "a", "a", "b"].map((address) => gate.run(address, send)));
  expect(sent).toBe(2);
  await vi.runAllTimersAsync();
  expect(await answers).toEqual([1, 3, 3, 2]);
});

test("nothing is sent to an address before the time that the server named", async () => {
  const gate = new RequestGate();
  await expect(gate.run("a", busy(2_000))).rejects.toThrow("Busy.");
  const send = vi.fn(async () => "answer");
  const answer = gate.run("a", send);
  await vi.advanceTimersByTimeAsync(1_999);
  expect(send).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1_002);
  expect(await answer).toBe("answer");
});

test("during a long pause a call is refused without a request", async () => {
  const gate = new RequestGate();
  await expect(gate.run("a", busy(60_000))).rejects.toThrow("Busy.");
  const send = vi.fn(async () => "answer");
  await expect(gate.run("a", send)).rejects.toThrow("Busy.");
  expect(send).not.toHaveBeenCalled();
});
