import type { Slice } from "../../room/contract";

type Clicks = Readonly<Record<string, boolean>>;

declare module "../../room/contract" {
  interface PageState {
    /** Upvotes given or taken back on this page, by question. They stand over those that were loaded. */
    upvoteClicks: Clicks;
  }
}

export const upvoteClicksSlice: Slice<Clicks> = {
  fromSnapshot: (_snapshot, previous) => previous?.upvoteClicks ?? {},
};
