import { isStaff } from "@atelier/client";
import { MessageCircleQuestionMark } from "lucide-react";
import { lazy } from "react";
import type { Feature } from "../../room/contract";
import { ProjectedHighlight, StageHighlight } from "./Highlight";

export const feature: Feature = {
  panels: [
    {
      id: "questions",
      order: 20,
      label: "Q&A",
      icon: MessageCircleQuestionMark,
      Component: lazy(() => import("./QuestionsPanel")),
      countsAsUnread: ({ type, payload }, { me }) =>
        type === "message" &&
        (payload.channel === "questions" || payload.channel.startsWith("answers:")) &&
        payload.sender_id !== me.user_id,
      waiting: ({ me, questions }) => (isStaff(me.role) && questions.pendingCount) || undefined,
    },
  ],
  stage: [
    {
      id: "question",
      order: 6,
      Component: StageHighlight,
      active: ({ questions }) => questions.highlightedId !== undefined,
      countsAsUnread: ({ type }) => type === "question_highlighted",
    },
  ],
  slots: { projector: ProjectedHighlight },
  announce: ({ type, payload }) =>
    type === "question_highlighted" && !payload.deleted
      ? `Being answered now: ${payload.content}`
      : undefined,
};
