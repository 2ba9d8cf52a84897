import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { CAPACITY, MAX_AGE_MS, Outbox, REPLY_TIMEOUT_MS, type Unsent } from "./outbox.js";
import type { ErrorFrame } from "./protocol.js";

let outbox: Outbox;
let unsent: Unsent[];
let sent: { id: string; content: string }[];

const chat = (content: string) => ({ type: "chat", content }) as const;
const contents = () => sent.map((frame) => frame.content);
const connect = () => outbox.connect((frame) => sent.push(frame as (typeof sent)[number]));
const ack = (id = sent.at(-1)?.id) =>
  outbox.receive({ type: "ack", id, seq: 1, result: { id: "M" } });
const refuse = (error: Partial<ErrorFrame> = {}) =>
  outbox.receive({
    type: "error",
    id: sent.at(-1)?.id,
    code: "forbidden",
    message: "No.",
    retryable: false,
    ...error,
  });

function create(restored: Unsent[]) {
  outbox = new Outbox(restored, (latest) => {
    unsent = latest;
  });
}

beforeEach(() => {
  vi.useFakeTimers();
  sent = [];
  create([]);
  connect();
});

afterEach(() => {
  vi.useRealTimers();
});

test("nothing overtakes a command that waits for its retry", () => {
  outbox.post(chat("one"));
  refuse({ retryable: true, retry_after_ms: 400 });
  outbox.post(chat("two"));
  vi.advanceTimersByTime(399);
  expect(contents()).toEqual(["one"]);
  vi.advanceTimersByTime(1);
  ack();
  ack();
  expect(contents()).toEqual(["one", "one", "two"]);
  expect(sent[1]?.id).toBe(sent[0]?.id);
  expect(unsent).toEqual([]);
});

test("backs off when a retryable error names no wait", () => {
  outbox.post(chat("one"));
  refuse({ retryable: true });
  expect(sent).toHaveLength(1);
  vi.advanceTimersByTime(1_000);
  expect(sent).toHaveLength(2);
});

test("asks again when no reply comes, and ignores the second ack", () => {
  outbox.post(chat("one"));
  outbox.post(chat("two"));
  vi.advanceTimersByTime(REPLY_TIMEOUT_MS);
  ack(sent[0]?.id);
  ack(sent[1]?.id);
  expect(contents()).toEqual(["one", "one", "two"]);
  expect(unsent.map((entry) => entry.command)).toEqual([chat("two")]);
});

test("keeps a refused post with its reason, and goes on to the next", () => {
  outbox.post(chat("one"));
  outbox.post(chat("two"));
  refuse();
  ack();
  expect(unsent).toMatchObject([{ command: chat("one"), refused: "No." }]);
});

test("a request's caller gets its ack or its refusal", async () => {
  const [first, second] = [outbox.request(chat("one")), outbox.request(chat("two"))];
  expect(unsent).toEqual([]);
  ack();
  refuse({ errors: [{ field: "content", message: "Too long." }] });
  await expect(first).resolves.toMatchObject({ seq: 1 });
  await expect(second).rejects.toMatchObject({ code: "forbidden", errors: [{ field: "content" }] });
});

test("what was saved before a reload goes out under the same id", () => {
  outbox.post(chat("one"));
  outbox.disconnect();
  create(JSON.parse(JSON.stringify(unsent)));
  connect();
  expect(sent).toEqual([sent[0], sent[0]]);
});

test("never resends what the server may have forgotten", () => {
  outbox.post(chat("one"));
  outbox.disconnect();
  vi.advanceTimersByTime(MAX_AGE_MS + 1);
  connect();
  expect(sent).toHaveLength(1);
  expect(unsent[0]?.refused).toMatch(/too long/);
});

test("refuses more than it can hold and keeps what it has", () => {
  for (let count = 0; count < CAPACITY; count++) outbox.post(chat("kept"));
  expect(() => outbox.post(chat("extra"))).toThrow(/still unsent/);
  expect(unsent).toHaveLength(CAPACITY);
});

test("a refusal's reason reaches a request's caller, and is stored with a post", async () => {
  const why = { reason: "slow_mode", params: { seconds: 30 } };
  const request = outbox.request(chat("one"));
  outbox.post(chat("two"));
  refuse({ code: "slow_mode", retryable: true, ...why });
  refuse({ code: "slow_mode", retryable: true, ...why });
  await expect(request).rejects.toMatchObject(why);
  expect(JSON.parse(JSON.stringify(unsent))).toMatchObject([{ refusedFor: why }]);
});

test("a request with a note outlasts a reload, and its note comes back with the ack", () => {
  void outbox.request(chat("one"), { draft: "D" });
  void outbox.request(chat("two"));
  outbox.disconnect();
  const onAck = vi.fn();
  outbox = new Outbox(JSON.parse(JSON.stringify(unsent)), () => {}, onAck);
  connect();
  ack();
  expect(sent).toEqual([sent[0], sent[0]]);
  expect(onAck.mock.calls).toMatchObject([[{ command: chat("one"), note: { draft: "D" } }]]);
});
