import type { Slice } from "../../room/contract";
import type { Message } from "../chat/messages";

export interface Rules {
  slow_mode_seconds: number;
  locked: boolean;
}

/** Of a named person, or of a message's unnamed author. */
export interface Sanction {
  kind: "mute" | "ban";
  user_id: string | null;
  name: string | null;
  message_id: string | null;
}

export interface Moderation {
  rules: Rules;
  /** Whether this person is. */
  muted: boolean;
  pins: readonly Message[];
  /** Empty for attendees. */
  sanctions: readonly Sanction[];
}

declare module "../../client/frames" {
  interface Payloads {
    rules_changed: Rules;
    mute_changed: { muted: boolean };
    message_pinned: Message;
    message_unpinned: { message_id: string };
    sanction_imposed: Sanction;
    sanction_lifted: Sanction;
  }
  interface Snapshot extends Moderation {}
}

declare module "../../room/contract" {
  interface RoomState {
    moderation: Moderation;
  }
}

export const moderationSlice: Slice<Moderation> = {
  fromSnapshot: ({ rules, muted, pins, sanctions }) => ({ rules, muted, pins, sanctions }),

  reduce(state, { type, payload }) {
    switch (type) {
      case "rules_changed":
        return { ...state, rules: payload };
      case "mute_changed":
        return { ...state, muted: payload.muted };
      case "message_pinned":
        return { ...state, pins: [...state.pins, payload] };
      case "message_unpinned":
        return { ...state, pins: state.pins.filter(({ id }) => id !== payload.message_id) };
      case "sanction_imposed":
        return { ...state, sanctions: [...state.sanctions, payload] };
      case "sanction_lifted":
        return {
          ...state,
          sanctions: state.sanctions.filter((it) => keyOf(it) !== keyOf(payload)),
        };
      default:
        return state;
    }
  },
};

export function keyOf({ kind, user_id, message_id }: Sanction): string {
  return `${kind}:${user_id ?? message_id}`;
}

export function isMuted({ sanctions }: Moderation, userOrMessageId: string): boolean {
  return sanctions.some((sanction) => keyOf(sanction) === `mute:${userOrMessageId}`);
}
