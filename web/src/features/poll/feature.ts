import { ChartBarBig } from "lucide-react";
import { lazy } from "react";
import type { Feature } from "../../room/contract";

export const feature: Feature = {
  panels: [
    {
      id: "polls",
      order: 30,
      label: "Polls",
      icon: ChartBarBig,
      Component: lazy(() => import("./PollsPanel")),
    },
  ],
  stage: [
    {
      id: "polls",
      order: 4,
      Component: lazy(() => import("./StagePolls")),
      active: ({ polls }) => polls.known.some((poll) => poll.on_stage),
      countsAsUnread: ({ type }) => type === "poll_opened" || type === "poll_revealed",
      switchesToStage: ({ type }) => type === "poll_opened",
    },
  ],
  slots: { projector: lazy(() => import("./ProjectedPoll")) },
  announce({ type, payload }) {
    if (type === "poll_opened") return `A poll is open: ${payload.question}`;
    if (type !== "poll_revealed") return undefined;
    return `The correct answer: ${payload.correct?.map((index) => payload.options[index]).join(", ")}`;
  },
};
