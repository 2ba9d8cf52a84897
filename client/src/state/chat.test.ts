import { expect, test } from "vitest";
import { after, stateWith } from "../../test/states.js";
import { MAX_KEPT, type Message, ROOM_CHANNEL, threadOf, withEarlierMessages } from "./chat.js";

const message = (seq: number, channel = ROOM_CHANNEL) =>
  ({ id: `m${seq}`, seq, channel, content: "text" }) as Message;
const stateOf = (messages: Message[], private_messages: Message[] = []) =>
  stateWith({ messages, private_messages });

test("history arrives newest first and goes in front, oldest first", () => {
  const page = { items: [message(4), message(2)], next_cursor: null };
  const chat = withEarlierMessages(stateOf([message(5)]).chat, ROOM_CHANNEL, 5, page);
  expect(threadOf(chat, ROOM_CHANNEL)).toEqual({
    messages: [message(2), message(4), message(5)],
    hasEarlier: false,
  });
});

test("history that a later snapshot overtook leaves no gap", () => {
  const { chat } = stateOf([message(90)]);
  const page = { items: [message(4)], next_cursor: null };
  expect(withEarlierMessages(chat, ROOM_CHANNEL, 5, page)).toBe(chat);
});

test("a message that history brought first is not added twice", () => {
  const page = { items: [message(7, "staff")], next_cursor: null };
  const empty = stateOf([]);
  const chat = withEarlierMessages(empty.chat, "staff", undefined, page);
  expect(after({ ...empty, chat }, ["message", message(7, "staff")]).chat).toBe(chat);
});

test("the oldest messages make way, and can be loaded again", () => {
  const full = stateOf(Array.from({ length: MAX_KEPT }, (_, seq) => message(seq)));
  const last = message(MAX_KEPT);
  const thread = threadOf(after(full, ["message", last]).chat, ROOM_CHANNEL);
  expect(thread.messages.length).toBeLessThan(MAX_KEPT);
  expect(thread.messages.at(-1)).toBe(last);
  expect(thread.hasEarlier).toBe(true);
});

test("a channel that a full snapshot leaves out may have history", () => {
  const many = Array.from({ length: 50 }, (_, seq) => message(seq, "staff"));
  expect(threadOf(stateOf([], many).chat, "direct:U").hasEarlier).toBe(true);
  expect(threadOf(stateOf([], many.slice(1)).chat, "direct:U").hasEarlier).toBe(false);
});

test("a deletion blanks the message in whatever channel it is", () => {
  const state = stateOf([message(1)], [message(2, "staff")]);
  const { chat } = after(state, ["message_deleted", { message_id: "m2" }]);
  expect(threadOf(chat, "staff").messages).toMatchObject([{ content: "", deleted: true }]);
  expect(threadOf(chat, ROOM_CHANNEL).messages).toEqual([message(1)]);
});
