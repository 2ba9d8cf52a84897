import type { Slice } from "../../room/contract";
import type { Message } from "../chat/messages";

/** The lines are a channel of messages, which the chat's slice holds. */
export interface Terminal {
  connected: boolean;
  paused: boolean;
}

declare module "../../client/frames" {
  interface Payloads {
    terminal_changed: Terminal;
  }
  interface Snapshot {
    terminal: Terminal & { lines: Message[] };
  }
}

declare module "../../room/contract" {
  interface RoomState {
    terminal: Terminal;
  }
}

export const terminalSlice: Slice<Terminal> = {
  fromSnapshot: ({ terminal: { connected, paused } }) => ({ connected, paused }),
  reduce: (terminal, { type, payload }) => (type === "terminal_changed" ? payload : terminal),
};
