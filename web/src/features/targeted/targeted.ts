import type { Slice } from "../../room/contract";

/** One of the staff's conversations: with a participant, or without one their own. */
export interface Partner {
  user_id?: string;
  name: string;
}

declare module "../../client/frames" {
  interface Payloads {
    notice: { content: string };
    tags_changed: { user_id: string; tags: string[] };
  }
}

declare module "../../room/contract" {
  interface RoomState {
    /** Which conversation this member of staff has open. */
    partner: Partner | undefined;
    notice: string | undefined;
  }
}

export const PRIVATE_TAB = "private";

export const partnerSlice: Slice<Partner | undefined> = {
  fromSnapshot: (_snapshot, previous) => previous,
  reduce: (partner) => partner,
};

export const noticeSlice: Slice<string | undefined> = {
  fromSnapshot: (_snapshot, previous) => previous,
  reduce: (notice, { type, payload }) => (type === "notice" ? payload.content : notice),
};
