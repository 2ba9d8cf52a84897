import type { RoomState, Slice } from "../../room/contract";
import { currentUser } from "../../ui/server";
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
  // Drafts are kept under the sign-in's id. A seat that followed a guest has another.
  fromSnapshot: ({ workshop }, previous) =>
    previous?.cardBegun ??
    readDraft(`${currentUser.get()?.id}:${workshop.id}:feedback`) !== undefined,
};

export function isAsked({ feedback, workshop }: RoomState): boolean {
  return feedback.asking || workshop.status === "completed";
}
