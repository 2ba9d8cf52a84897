import { isStaff } from "@atelier/client";
import { StickyNote } from "lucide-react";
import { lazy } from "react";
import type { Feature } from "../../room/contract";
import { FeedbackItem } from "./FeedbackItem";
import { canGive } from "./feedback";

export const feature: Feature = {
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
      active: (room) =>
        canGive(room) && (room.feedback.asking || room.workshop.status === "completed"),
      countsAsUnread: ({ type }) => type === "feedback_asked",
    },
  ],
  slots: { menu: FeedbackItem },
  announce: ({ type, payload }, room) =>
    type === "feedback_asked" && payload.asking && canGive(room)
      ? "The staff ask for your feedback."
      : undefined,
};
