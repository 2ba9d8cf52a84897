import { MessageCircleQuestionMark } from "lucide-react";
import { lazy } from "react";
import { isStaff } from "../../client/frames";
import type { Feature } from "../../room/contract";
import { ProjectedHighlight, StageHighlight } from "./Highlight";
import { questionsSlice } from "./questions";

export const feature: Feature = {
  slices: { questions: questionsSlice },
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
