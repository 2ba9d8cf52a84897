import type { Paged } from "../../client/api";
import type { Role } from "../../client/frames";
import type { Slice } from "../../room/contract";

export interface Message {
  id: string;
  /** The command that posted it. */
  type: string;
  channel: string;
  /** Whom an announcement is for, unless that is everyone. */
  audience?: { roles: Role[]; tag: string | null };
  seq: number;
  /** Null, like the role, if it is anonymous. */
  sender_id: string | null;
  sender_name: string;
  sender_role: Role | null;
  content: string;
  deleted: boolean;
  created_at: string;
}

/** What the page holds of one channel. */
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

declare module "../../client/frames" {
  interface Payloads {
    message: Message;
    message_deleted: { message_id: string };
  }
  interface Snapshot {
    messages: Message[];
    private_messages: Message[];
  }
}

declare module "../../room/contract" {
  interface RoomState {
    chat: Chat;
  }
  interface Slots {
    /** Actions at the end of a message. */
    message: { message: Message };
    /** Above the room's chat. */
    aboveChat: object;
  }
}

export const ROOM = "room";
export const TERMINAL = "terminal";
export const MAX_CONTENT_LENGTH = 10_000;
export const MAX_KEPT = 20_000;
const KEPT_AFTER_TRIM = 15_000;
const IN_SNAPSHOT = 50;
/** Q&A keeps its own messages. */
const OF_QUESTIONS = /^(questions$|answers:)/;

export const chatSlice: Slice<Chat> = {
  fromSnapshot: ({ messages, private_messages, terminal }) =>
    private_messages.reduce(withLatest, {
      threads: { [ROOM]: threadFrom(messages), [TERMINAL]: threadFrom(terminal.lines) },
      other: { messages: [], hasEarlier: private_messages.length >= IN_SNAPSHOT },
    }),

  reduce(chat, { type, payload }) {
    if (type === "message" && !OF_QUESTIONS.test(payload.channel)) return withLatest(chat, payload);
    if (type === "message_deleted") return withBlank(chat, payload.message_id);
    return chat;
  },
};

export function threadOf(chat: Chat, channel: string): Thread {
  return chat.threads[channel] ?? chat.other;
}

/** Adds a page of history, unless the thread's start moved meanwhile and it would leave a gap. */
export function withEarlier(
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
  return { ...message, content: "", deleted: true };
}

function threadFrom(latest: Message[]): Thread {
  return { messages: latest, hasEarlier: latest.length >= IN_SNAPSHOT };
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

function withThread(chat: Chat, channel: string, thread: Thread): Chat {
  return { ...chat, threads: { ...chat.threads, [channel]: thread } };
}
