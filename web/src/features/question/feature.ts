import { isStaff } from "@atelier/client";
import { MessageCircleQuestionMark } from "lucide-react";
import { lazy } from "react";
import { cannotLead, cannotSpeak } from "../../room/abilities";
import type { Feature } from "../../room/contract";
import { ProjectedHighlight, StageHighlight } from "./Highlight";
import { upvoteClicksSlice } from "./upvotes";

export const feature: Feature = {
  slices: { upvoteClicks: upvoteClicksSlice },
  onDelivered(command, store) {
    if (command.type !== "question_upvote") return;
    store.update("upvoteClicks", (all) => ({ ...all, [command.question_id]: command.up ?? true }));
  },
  drafts: [
    { name: "question", label: "Your question", stranded: cannotSpeak },
    {
      name: "answer",
      label: "Your reply",
      stranded: (room, id) =>
        cannotSpeak(room) ||
        (room.questions.approval && cannotLead(room)) ||
        room.questions.known.some((each) => each.id === id && each.status === "deleted"),
    },
  ],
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
