import type { Snapshot } from "../protocol.js";
import { type Reducer, withoutId } from "./reducer.js";

/** Of a named person, or of a message's unnamed author. */
export type Sanction = Snapshot["sanctions"][number];

export const reduceMuted: Reducer<boolean> = (muted, { type, payload }) =>
  type === "mute_changed" ? payload.muted : muted;

export const reducePins: Reducer<Snapshot["pins"]> = (pins, { type, payload }) => {
  if (type === "message_pinned") return [...pins, payload];
  return type === "message_unpinned" ? withoutId(pins, payload.message_id) : pins;
};

export const reduceSanctions: Reducer<Sanction[]> = (sanctions, { type, payload }) => {
  if (type === "sanction_imposed") return [...sanctions, payload];
  if (type !== "sanction_lifted") return sanctions;
  return sanctions.filter((sanction) => sanctionKey(sanction) !== sanctionKey(payload));
};

/** Unique among a room's sanctions. */
export function sanctionKey({ kind, user_id, message_id }: Sanction): string {
  return `${kind}:${user_id ?? message_id}`;
}
