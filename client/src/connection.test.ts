import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { FakeSocket } from "../test/fakeSocket.js";
import { Api } from "./api.js";
import { Connection, type ConnectionStatus, PROBE_GAP_MS, STABLE_MS } from "./connection.js";
import { GRACE_MS, PONG_MS, QUIET_MS } from "./heartbeat.js";
import { Outbox, type Unsent } from "./outbox.js";
import { WebSocketTransport } from "./transport/webSocket.js";

let connection: Connection;
let outbox: Outbox;
let status: ConnectionStatus;
let errors: unknown[];
let seen: (number | undefined)[];
let unsent: Unsent[];

const admit = (seq = 10) => FakeSocket.latest.deliver({ type: "snapshot", seq, payload: {} });
const event = (seq?: number) => FakeSocket.latest.deliver({ type: "message", seq, payload: {} });
const answerProbe = (httpStatus: number, body: string) =>
  vi.stubGlobal("fetch", async () => new Response(body, { status: httpStatus }));

let api: Api;
const BROKEN = { broken: true };

function failOn(payload: object): void {
  if ("broken" in payload) throw new Error("Cannot be applied");
}

function dropAndTimeTheReturn(code?: number): number {
  const [droppedAt, sockets] = [Date.now(), FakeSocket.all.length];
  FakeSocket.latest.drop(code);
  vi.advanceTimersToNextTimer();
  expect(FakeSocket.all).toHaveLength(sockets + 1);
  return Date.now() - droppedAt;
}

beforeEach(() => {
  api = new Api("https://host.test/prefix");
  vi.useFakeTimers();
  vi.spyOn(Math, "random").mockReturnValue(1);
  vi.stubGlobal("WebSocket", FakeSocket);
  answerProbe(503, '{"code":"unavailable"}');
  FakeSocket.all = [];
  seen = [];
  errors = [];
  outbox = new Outbox([], (latest) => {
    unsent = latest;
  });
  connection = new Connection(api, "W", new WebSocketTransport(), outbox, {
    onSnapshot: (snapshot) => failOn(snapshot),
    onFrame: (frame) => {
      failOn(frame.payload);
      seen.push(frame.seq);
    },
    onStatus: (latest) => {
      status = latest;
    },
    onError: (error) => errors.push(error),
  });
  connection.open();
});

afterEach(() => {
  connection.close();
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("dials under the path prefix, and is open only once admitted", () => {
  expect(FakeSocket.latest.url).toBe("wss://host.test/prefix/api/v1/workshops/W/ws");
  expect(status.state).toBe("connecting");
  admit();
  expect(status.state).toBe("open");
});

test("resumes after the last event, whatever acks and signals came later", () => {
  admit();
  event(12);
  event();
  FakeSocket.latest.deliver({ type: "ack", id: "x", seq: 15 });
  dropAndTimeTheReturn();
  expect(FakeSocket.latest.url).toMatch(/\?after=12$/);
});

test("drops repeated events, but follows a snapshot that goes back", () => {
  admit();
  for (const seq of [10, 11, 11, 14]) event(seq);
  admit(3);
  event(4);
  expect(seen).toEqual([11, 14, 4]);
});

test("backs off to a ceiling while connections do not last", () => {
  const waits = Array.from({ length: 6 }, () => {
    admit();
    return dropAndTimeTheReturn();
  });
  expect(waits).toEqual([1_000, 2_000, 4_000, 8_000, 15_000, 15_000]);
});

test("resets the back-off after a stable connection", () => {
  dropAndTimeTheReturn();
  dropAndTimeTheReturn();
  admit();
  vi.advanceTimersByTime(STABLE_MS);
  expect(dropAndTimeTheReturn()).toBe(1_000);
});

test("draws the wait at random", () => {
  vi.spyOn(Math, "random").mockReturnValue(0);
  expect(dropAndTimeTheReturn()).toBe(200);
});

test.each([1000, 1006, 1011, 1012, 1013, 4008])("comes back after close code %i", (code) => {
  admit();
  dropAndTimeTheReturn(code);
  expect(status.state).toBe("reconnecting");
});

test.each([
  [1003, "bad_frame"],
  [1007, "bad_frame"],
  [1009, "too_big"],
  [4401, "signed_out"],
  [4403, "removed"],
  [4404, "deleted"],
  [4429, "over_limit"],
])("stops after close code %i and says %s", (code, reason) => {
  admit();
  FakeSocket.latest.drop(code);
  connection.wake();
  expect(status).toEqual({ state: "ended", reason });
  expect(vi.getTimerCount()).toBe(0);
});

test("does not resend the command that was too big", () => {
  admit();
  outbox.post({ type: "chat", content: "Long" });
  FakeSocket.latest.drop(1009);
  connection.open();
  admit();
  expect(FakeSocket.latest.sent).toEqual([]);
  expect(unsent[0]?.refused).toBeDefined();
});

test("resends an unacknowledged command under its id once the new socket has resumed", () => {
  admit();
  outbox.post({ type: "chat", content: "Hello" });
  const first = FakeSocket.latest.sent;
  dropAndTimeTheReturn();
  expect(FakeSocket.latest.sent).toEqual([]);
  FakeSocket.latest.deliver({ type: "resumed", seq: 10 });
  expect(first).toHaveLength(1);
  expect(FakeSocket.latest.sent).toEqual(first);
});

test.each([
  [401, '{"code":"unauthenticated"}', { state: "ended", reason: "signed_out" }],
  [404, '{"code":"not_found"}', { state: "ended", reason: "no_seat" }],
  [404, "<html>a proxy's page</html>", { state: "reconnecting" }],
  [
    404,
    '{"code":"not_found","reason":"not_found","params":{"kind":"route"}}',
    { state: "reconnecting" },
  ],
  [503, '{"code":"unavailable"}', { state: "reconnecting" }],
  [200, "{}", { state: "reconnecting" }],
])("reads a failed upgrade from the probe's %i %s", async (httpStatus, body, expected) => {
  answerProbe(httpStatus, body);
  FakeSocket.latest.drop();
  await vi.advanceTimersByTimeAsync(100);
  expect(status).toEqual(expected);
});

test("does not ask again and again why upgrades fail, once it knows that it has a seat", async () => {
  const fetch = vi.fn(async () => new Response("{}"));
  vi.stubGlobal("fetch", fetch);
  const failOnce = async () => {
    FakeSocket.latest.drop();
    await vi.advanceTimersByTimeAsync(100);
    connection.wake();
  };
  for (let tries = 0; tries < 4; tries++) await failOnce();
  expect(fetch).toHaveBeenCalledTimes(1);

  connection.close();
  await vi.advanceTimersByTimeAsync(PROBE_GAP_MS);
  connection.open();
  answerProbe(404, '{"code":"not_found"}');
  await failOnce();
  expect(status).toEqual({ state: "ended", reason: "no_seat" });
});

test("gives up a link whose ping goes unanswered", () => {
  admit();
  const socket = FakeSocket.latest;
  vi.advanceTimersByTime(QUIET_MS + PONG_MS + GRACE_MS);
  expect(socket.sent).toEqual([{ type: "ping" }]);
  expect(socket.closed).toBe(true);
  expect(status.state).toBe("reconnecting");
});

test("gives up a handshake that hangs", () => {
  vi.advanceTimersByTime(QUIET_MS + PONG_MS + GRACE_MS + 1_000);
  expect(FakeSocket.all.map((socket) => socket.closed)).toEqual([true, false]);
});

test("keeps a healthy link when timers run minutes late and ahead of the pong", () => {
  admit();
  for (let round = 0; round < 3; round++) {
    vi.setSystemTime(Date.now() + 300_000);
    vi.advanceTimersByTime(QUIET_MS + PONG_MS);
    FakeSocket.latest.deliver({ type: "pong", time: new Date().toISOString() });
  }
  expect(FakeSocket.latest.sent).toHaveLength(3);
  expect(FakeSocket.all.map((socket) => socket.closed)).toEqual([false]);
});

test("waking tests an open link and skips the wait for a lost one", () => {
  admit();
  connection.wake();
  expect(FakeSocket.latest.sent).toEqual([{ type: "ping" }]);
  FakeSocket.latest.drop();
  connection.wake();
  expect(FakeSocket.all).toHaveLength(2);
});

test.each([
  ["an event that fails", { type: "message", seq: 12, payload: BROKEN }],
  ["a later snapshot that fails", { type: "snapshot", seq: 12, payload: BROKEN }],
  ["a frame that is not JSON", '{"type":"message","seq":12,'],
])("asks for a snapshot after %s, and applies nothing until it comes", (_, frame) => {
  admit();
  event(11);
  FakeSocket.latest.deliver(frame);
  event(13);
  expect(errors).toHaveLength(1);
  expect(status.state).toBe("reconnecting");

  vi.advanceTimersToNextTimer();
  expect(FakeSocket.all.map((socket) => socket.closed)).toEqual([true, false]);
  expect(FakeSocket.latest.url).not.toContain("after");
  admit(13);
  event(14);
  expect(seen).toEqual([11, 14]);
  dropAndTimeTheReturn();
  expect(FakeSocket.latest.url).toMatch(/\?after=14$/);
});

test.each(["snapshot", "message"])("backs off while every %s fails", (type) => {
  const waits = Array.from({ length: 6 }, () => {
    if (type !== "snapshot") admit();
    const failedAt = Date.now();
    FakeSocket.latest.deliver({ type, seq: 11, payload: BROKEN });
    vi.advanceTimersToNextTimer();
    return Date.now() - failedAt;
  });
  expect(waits).toEqual([1_000, 2_000, 4_000, 8_000, 15_000, 15_000]);
  expect(FakeSocket.all).toHaveLength(7);
});

test("a signal that fails is reported, and costs no snapshot", () => {
  admit();
  FakeSocket.latest.deliver({ type: "reactions", payload: BROKEN });
  event(11);
  expect(errors).toHaveLength(1);
  expect(seen).toEqual([11]);
});

test("a listener of partial snapshots asks for lean ones, and resumes after the last", () => {
  expect(FakeSocket.latest.url).not.toContain("snapshot=");
  connection.close();
  const onPartialSnapshot = vi.fn();
  const ignored = { onSnapshot() {}, onFrame() {}, onStatus() {}, onError() {} };
  connection = new Connection(api, "W", new WebSocketTransport(), outbox, {
    ...ignored,
    onPartialSnapshot,
  });
  connection.open();
  admit();
  FakeSocket.latest.deliver({ type: "partial_snapshot", seq: 14, payload: { muted: true } });
  connection.open();

  expect(onPartialSnapshot.mock.calls).toEqual([[{ muted: true }]]);
  expect(FakeSocket.latest.url).toContain("?after=14&snapshot=lean");
});
