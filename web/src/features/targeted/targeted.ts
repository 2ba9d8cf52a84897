import type { Slice } from "../../room/contract";

/** One of the staff's conversations: with a participant, or without one their own. */
export interface Partner {
  user_id?: string;
  name: string;
}

declare module "../../room/contract" {
  interface PageState {
    /** Which conversation this member of staff has open. */
    partner: Partner | undefined;
    notice: string | undefined;
  }
}

export const PRIVATE_TAB = "private";

export const partnerSlice: Slice<Partner | undefined> = {
  fromSnapshot: (_snapshot, previous) => previous?.partner,
  reduce: (partner, { type, payload }) =>
    type === "person_erased" && partner?.user_id === payload.user_id
      ? { ...partner, name: "Anonymous" }
      : partner,
};

export const noticeSlice: Slice<string | undefined> = {
  fromSnapshot: (_snapshot, previous) => previous?.notice,
  reduce: (notice, { type, payload }) => (type === "notice" ? payload.content : notice),
};
