import { isStaff } from "@atelier/client";
import { StickyNote } from "lucide-react";
import { lazy } from "react";
import type { Feature } from "../../room/contract";
import { type Card, cardBegunSlice, isAsked } from "./card";
import { FeedbackItem } from "./FeedbackItem";
import { canGive } from "./feedback";

export const feature: Feature = {
  slices: { cardBegun: cardBegunSlice },
  onDelivered({ type }, store) {
    if (type === "feedback_give") store.update("cardBegun", () => false);
  },
  drafts: [
    {
      name: "feedback",
      label: "Your feedback",
      stranded: (room) => !canGive(room),
      texts: (card: Card) => [card.worked, card.did_not_work],
    },
  ],
  panels: [
    {
      id: "feedback",
      order: 85,
      label: "Feedback",
      icon: StickyNote,
      Component: lazy(() => import("./FeedbackPanel")),
      visible: ({ me, feedback }) => isStaff(me.role) && (feedback.asking || feedback.count > 0),
      countsAsUnread: ({ type }) => type === "feedback_given",
    },
  ],
  stage: [
    {
      id: "feedback",
      order: 1,
      Component: lazy(() => import("./CardForm").then((it) => ({ default: it.CardOnStage }))),
      active: (room) => canGive(room) && (isAsked(room) || room.cardBegun),
      countsAsUnread: ({ type }) => type === "feedback_asked",
    },
  ],
  slots: { menu: FeedbackItem },
  announce: ({ type, payload }, room) =>
    type === "feedback_asked" && payload.asking && canGive(room)
      ? "The staff ask for your feedback."
      : undefined,
};
