import type { Payloads, Snapshot } from "../protocol.js";
import type { Paged } from "../routes.js";
import { deletedText } from "./erasure.js";
import type { Reducer } from "./reducer.js";

export type Message = Payloads["message"];

/** What the client holds of one channel. */
export interface Thread {
  /** Oldest first, with none missing in between. */
  messages: readonly Message[];
  hasEarlier: boolean;
}

export interface Chat {
  threads: Readonly<Record<string, Thread>>;
  /** Stands for each channel that has no thread here. */
  other: Thread;
}

export const ROOM_CHANNEL = "room";
export const TERMINAL_CHANNEL = "terminal";
export const MAX_KEPT = 20_000;
const KEPT_AFTER_TRIM = 15_000;
const IN_SNAPSHOT = 50;
const LEAN_SNAPSHOT_BYTES = 16_384;
/** Q&A keeps its own messages. */
const OF_QUESTIONS = /^(questions$|answers:)/;

export function chatFrom({ messages, private_messages, terminal }: Snapshot): Chat {
  return private_messages.reduce(withLatest, {
    threads: {
      [ROOM_CHANNEL]: threadFrom(messages),
      [TERMINAL_CHANNEL]: threadFrom(terminal.lines),
    },
    other: { messages: [], hasEarlier: mayBeCutShort(private_messages) },
  });
}

export const reduceChat: Reducer<Chat> = (chat, { type, payload }) => {
  if (type === "message" && !OF_QUESTIONS.test(payload.channel)) return withLatest(chat, payload);
  return type === "message_deleted" ? withBlank(chat, payload.message_id) : chat;
};

export function threadOf(chat: Chat, channel: string): Thread {
  return chat.threads[channel] ?? chat.other;
}

/** Adds a page of history, unless the thread's start moved meanwhile and it would leave a gap. */
export function withEarlierMessages(
  chat: Chat,
  channel: string,
  before: number | undefined,
  page: Paged<Message>,
): Chat {
  const { messages } = threadOf(chat, channel);
  if (messages[0]?.seq !== before) return chat;
  return withThread(chat, channel, {
    messages: [...page.items.toReversed(), ...messages],
    hasEarlier: page.next_cursor !== null,
  });
}

export function blanked<M extends Message>(message: M): M {
  return { ...message, ...deletedText("message"), deleted: true };
}

function threadFrom(latest: Message[]): Thread {
  return { messages: latest, hasEarlier: mayBeCutShort(latest) };
}

function mayBeCutShort(latest: Message[]): boolean {
  const contents = latest.map(({ content }) => content).join("");
  return (
    latest.length >= IN_SNAPSHOT || new TextEncoder().encode(contents).length >= LEAN_SNAPSHOT_BYTES
  );
}

function withLatest(chat: Chat, message: Message): Chat {
  const thread = threadOf(chat, message.channel);
  // A page of history can be ahead of the socket.
  if (message.seq <= (thread.messages.at(-1)?.seq ?? -1)) return chat;
  const messages = [...thread.messages, message];
  return withThread(
    chat,
    message.channel,
    messages.length > MAX_KEPT
      ? { messages: messages.slice(-KEPT_AFTER_TRIM), hasEarlier: true }
      : { ...thread, messages },
  );
}

function withBlank(chat: Chat, id: string): Chat {
  for (const [channel, thread] of Object.entries(chat.threads)) {
    const index = thread.messages.findLastIndex((message) => message.id === id);
    const found = thread.messages[index];
    if (found) {
      const messages = thread.messages.with(index, blanked(found));
      return withThread(chat, channel, { ...thread, messages });
    }
  }
  return chat;
}

export function withThread(chat: Chat, channel: string, thread: Thread): Chat {
  return { ...chat, threads: { ...chat.threads, [channel]: thread } };
}
