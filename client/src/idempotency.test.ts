import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Api } from "./api.js";
import type { UnansweredCall } from "./idempotency.js";

let keys: (string | null)[];
let online: boolean;

beforeEach(() => {
  keys = [];
  online = true;
  vi.stubGlobal("fetch", async (_url: URL, init: RequestInit) => {
    keys.push(new Headers(init.headers).get("Idempotency-Key"));
    if (!online) throw new TypeError("lost");
    return Response.json({}, { status: 201 });
  });
});
afterEach(() => vi.unstubAllGlobals());

const join = (api: Api, name: string) =>
  api.post("auth/guest", { body: { join_code: "C", name } }).catch(() => "lost");

test("a call keeps its key until it is answered, and another call never has that key", async () => {
  const api = new Api("https://host.test");
  online = false;
  await join(api, "Ada");
  await join(api, "Bo");
  online = true;
  await join(api, "Ada");
  await join(api, "Ada");
  expect(keys[0]).toMatch(/^[0-9a-f]{32}$/);
  expect(keys.map((key) => keys.indexOf(key))).toEqual([0, 1, 0, 3]);
});

test("equal calls at the same time are two", async () => {
  const api = new Api("https://host.test");
  await Promise.all([join(api, "Ada"), join(api, "Ada")]);
  expect(new Set(keys).size).toBe(2);
});

test("a store carries the key over a reload, and holds only the latest calls", async () => {
  let stored: UnansweredCall[] = [];
  const unansweredCalls = {
    read: () => stored,
    write(calls: UnansweredCall[]) {
      stored = calls;
    },
  };
  online = false;
  for (const name of "abcdefghijj")
    await join(new Api("https://host.test", { unansweredCalls }), name);
  expect(keys.at(-1)).toBe(keys.at(-2));
  expect(stored).toHaveLength(8);
});
