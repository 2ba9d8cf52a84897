import type { Snapshot } from "../protocol.js";
import type { Reducer } from "./reducer.js";

/** The lines are a channel of messages, which the chat holds. */
export type Terminal = Omit<Snapshot["terminal"], "lines">;

export const reduceTerminal: Reducer<Terminal> = (terminal, { type, payload }) =>
  type === "terminal_changed" ? { ...terminal, ...payload } : terminal;
