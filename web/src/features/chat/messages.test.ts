import { expect, test } from "vitest";
import type { Snapshot } from "../../client/frames";
import { chatSlice, MAX_KEPT, type Message, ROOM, threadOf, withEarlier } from "./messages";

const me = { user_id: "U", name: "Ada", role: "attendee" } as const;
const message = (seq: number, channel = ROOM) =>
  ({ id: `m${seq}`, seq, channel, content: "text" }) as Message;
const chatOf = (messages: Message[], private_messages: Message[] = []) =>
  chatSlice.fromSnapshot({
    messages,
    private_messages,
    terminal: { lines: [] },
  } as unknown as Snapshot);
const posted = (payload: Message) => ({ type: "message", timestamp: "", payload }) as const;

test("history arrives newest first and goes in front, oldest first", () => {
  const page = { items: [message(4), message(2)], next_cursor: null };
  expect(threadOf(withEarlier(chatOf([message(5)]), ROOM, 5, page), ROOM)).toEqual({
    messages: [message(2), message(4), message(5)],
    hasEarlier: false,
  });
});

test("history that a later snapshot overtook leaves no gap", () => {
  const chat = chatOf([message(90)]);
  expect(withEarlier(chat, ROOM, 5, { items: [message(4)], next_cursor: null })).toBe(chat);
});

test("a message that history brought first is not added twice", () => {
  const page = { items: [message(7, "staff")], next_cursor: null };
  const chat = withEarlier(chatOf([]), "staff", undefined, page);
  expect(chatSlice.reduce(chat, posted(message(7, "staff")), me)).toBe(chat);
});

test("the oldest messages make way, and can be loaded again", () => {
  const full = chatOf(Array.from({ length: MAX_KEPT }, (_, seq) => message(seq)));
  const frame = posted(message(MAX_KEPT));
  const thread = threadOf(chatSlice.reduce(full, frame, me), ROOM);
  expect(thread.messages.length).toBeLessThan(MAX_KEPT);
  expect(thread.messages.at(-1)).toBe(frame.payload);
  expect(thread.hasEarlier).toBe(true);
});

test("a channel that a full snapshot leaves out may have history", () => {
  const many = Array.from({ length: 50 }, (_, seq) => message(seq, "staff"));
  expect(threadOf(chatOf([], many), "direct:U").hasEarlier).toBe(true);
  expect(threadOf(chatOf([], many.slice(1)), "direct:U").hasEarlier).toBe(false);
});

test("a deletion blanks the message in whatever channel it is", () => {
  const frame = { type: "message_deleted", timestamp: "", payload: { message_id: "m2" } } as const;
  const chat = chatSlice.reduce(chatOf([message(1)], [message(2, "staff")]), frame, me);
  expect(threadOf(chat, "staff").messages).toMatchObject([{ content: "", deleted: true }]);
  expect(threadOf(chat, ROOM).messages).toEqual([message(1)]);
});
