import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { snapshotWith } from "../test/states.js";
import { Api } from "./api.js";
import { RoomClient } from "./roomClient.js";
import type { StreamListener, Transport } from "./transport/transport.js";

let room: RoomClient;
let errors: unknown[];
/** Played through a transport that is no WebSocket. */
let streams: { after?: number; listener: StreamListener; sent: { id: string }[] }[];

const transport: Transport = {
  open({ after }, listener) {
    const sent: { id: string }[] = [];
    streams.push({ after, listener, sent });
    return { send: (text) => sent.push(JSON.parse(text)), close() {} };
  },
};
const deliver = (frame: object) => streams.at(-1)?.listener.onText(JSON.stringify(frame));
const admit = (seq: number, muted = false) =>
  deliver({ type: "snapshot", seq, payload: snapshotWith({ muted }) });
const mute = (seq: number) => deliver({ type: "mute_changed", seq, payload: { muted: true } });

async function open() {
  const opened = room.open();
  admit(1);
  return opened;
}

beforeEach(() => {
  vi.useFakeTimers();
  [errors, streams] = [[], []];
  room = new RoomClient(new Api("https://host.test"), "W", {
    transport,
    onError: (error) => errors.push(error),
  });
});

afterEach(() => {
  room.close();
  vi.useRealTimers();
});

test("a listener hears its own type, with the state after it, until it stops", async () => {
  expect((await open()).muted).toBe(false);
  const heard: boolean[] = [];
  const stop = room.on("mute_changed", (_, state) => heard.push(state.muted));
  deliver({ type: "notice", payload: { content: "Hi" } });
  mute(2);
  stop();
  mute(3);
  expect(heard).toEqual([true]);
});

test("a command outlasts a reconnect", async () => {
  await open();
  const ack = room.send({ type: "chat", content: "Hi" });
  streams[0]?.listener.onClose(1012);
  vi.advanceTimersToNextTimer();
  deliver({ type: "resumed", seq: 1 });
  deliver({ type: "ack", id: streams[1]?.sent[0]?.id, seq: 2, result: { id: "M" } });
  expect((await ack).result).toEqual({ id: "M" });
  expect(streams.map(({ after }) => after)).toEqual([undefined, 1]);
});

test("an event that a reducer fails on is replaced by a snapshot", async () => {
  await open();
  deliver({ type: "question_votes", seq: 2, payload: {} });
  vi.advanceTimersToNextTimer();
  expect(errors).toEqual([expect.any(TypeError)]);
  expect(streams.map(({ after }) => after)).toEqual([undefined, undefined]);
  admit(3, true);
  expect(room.state?.muted).toBe(true);
});

test("a listener's fault is reported, and costs the other listeners nothing", async () => {
  await open();
  const other = vi.fn();
  room.on("mute_changed", () => JSON.parse("{"));
  room.on("mute_changed", () => Promise.reject(new RangeError()));
  room.on("mute_changed", other);
  mute(2);
  mute(3);
  await vi.advanceTimersByTimeAsync(2_000);
  expect(errors).toHaveLength(4);
  expect(other).toHaveBeenCalledTimes(2);
  expect(streams).toHaveLength(1);
});

test.each([
  ["closed", () => room.close()],
  ["removed", () => streams[0]?.listener.onClose(4403)],
])("nothing waits for ever once it is %s", async (code, end) => {
  const waits = [room.open(), room.send({ type: "lock" })];
  end();
  waits.push(room.send({ type: "unlock" }));
  const outcomes = await Promise.allSettled(waits);
  expect(outcomes).toMatchObject([code, code, "closed"].map((code) => ({ reason: { code } })));
  expect(vi.getTimerCount()).toBe(0);
});

test("closing from within a listener leaves nothing running", async () => {
  room = new RoomClient(new Api("https://host.test"), "W", {
    transport,
    onState: () => room.close(),
  });
  await expect(open()).rejects.toMatchObject({ code: "closed" });
  expect(vi.getTimerCount()).toBe(0);
});
