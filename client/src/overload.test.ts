import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Api } from "./api.js";
import { PATIENCE_MS } from "./overload.js";

const api = new Api("https://host.test");
const join = () => api.post("auth/guest", { body: { join_code: "C", name: "Ada" } });

/** Refuses so many requests with the code, and takes the rest. */
function refuse(code: string, times: number) {
  let left = times;
  const fetch = vi.fn(async (_url: URL, _init: RequestInit) =>
    left-- > 0
      ? Response.json({ code, detail: "No.", retry_after_ms: 2_500 }, { status: 503 })
      : Response.json({ done: true }),
  );
  vi.stubGlobal("fetch", fetch);
  return fetch;
}

beforeEach(() => {
  vi.useFakeTimers();
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test.each([
  ["a guest's join", join],
  ["an account's join", () => api.post("workshops/join", { body: { join_code: "C" } })],
  ["a command", () => api.command("W", { type: "chat", content: "Hello" })],
])("%s that is refused for overload is sent again, unchanged, after its time", async (_, call) => {
  const fetch = refuse("overloaded", 1);
  const answer = call();

  await vi.advanceTimersByTimeAsync(2_499);
  expect(fetch).toHaveBeenCalledTimes(1);
  await vi.advanceTimersByTimeAsync(1);

  expect(await answer).toEqual({ done: true });
  const [first, second] = fetch.mock.calls.map(([, { headers, body }]) => ({ headers, body }));
  expect(second).toEqual(first);
});

test("overload that lasts reaches the caller, after fewer and fewer tries", async () => {
  const fetch = refuse("overloaded", 1_000);
  const refused = expect(join()).rejects.toMatchObject({ code: "overloaded" });

  await vi.advanceTimersByTimeAsync(PATIENCE_MS);

  await refused;
  expect(fetch.mock.calls.length).toBeGreaterThan(5);
  expect(fetch.mock.calls.length).toBeLessThan(PATIENCE_MS / 2_500);
});

test("a call whose outcome is unknown is not sent again", async () => {
  const fetch = refuse("unavailable", 1);
  await expect(join()).rejects.toMatchObject({ code: "unavailable" });
  expect(fetch).toHaveBeenCalledTimes(1);
});
