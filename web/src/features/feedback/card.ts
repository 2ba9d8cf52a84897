import type { RoomState, Slice } from "../../room/contract";
import { readDraft } from "../../ui/useDraft";

export interface Card {
  worked?: string;
  did_not_work?: string;
}

declare module "../../room/contract" {
  interface PageState {
    /** Keeps the card on the stage when the staff stop asking, until it is sent or discarded. */
    cardBegun: boolean;
  }
}

export const cardBegunSlice: Slice<boolean> = {
  fromSnapshot: ({ me, workshop }, previous) =>
    previous?.cardBegun ?? readDraft(`${me.user_id}:${workshop.id}:feedback`) !== undefined,
};

export function isAsked({ feedback, workshop }: RoomState): boolean {
  return feedback.asking || workshop.status === "completed";
}
